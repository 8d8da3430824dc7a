namespace Lotwise.Files.Writing;

/// <summary>
/// Writes results to a stream, in two steps. Items are put into drafts on any thread and in any order. The drafts are
/// then written one at a time, in input order.
/// </summary>
public interface IResultWriter : IDisposable
{
    /// <summary>Adds an item to a draft.</summary>
    void Prepare(Draft draft, in Outcome outcome);

    /// <summary>Writes a draft, and leaves it empty.</summary>
    void Write(Draft draft);

    /// <summary>Writes what follows the last item.</summary>
    void Finish(Tally tally);
}
