using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Keeps every outcome in memory, for a page that shows them together.</summary>
/// <param name="most">The most items that the page takes.</param>
/// <param name="write">Writes the page, once all items are known.</param>
public sealed class KeptResults(int most, Action<List<Outcome>, Tally> write) : IResultWriter
{
    private static readonly OptionName ItemOption = new("--item");

    private readonly List<Outcome> outcomes = [];

    /// <summary>Refuses more items than a page takes.</summary>
    /// <exception cref="UnreadableException">There are too many.</exception>
    public static void Check(long items, int most)
    {
        if (items <= most)
        {
            return;
        }

        Phrase problem = $"There are more than {Words.Count(most)} items, which is the limit for this page.";
        var tooMany = new Diagnostic("too-many-items-for-page", problem)
            .WithValue("limit", most)
            .WithRemedy($"Choose some with {ItemOption}, or write a workbook.");
        throw new UnreadableException(tooMany);
    }

    public void Prepare(Draft draft, in Outcome outcome) => draft.Outcomes.Add(outcome);

    public void Write(Draft draft)
    {
        outcomes.AddRange(draft.Outcomes);
        draft.Outcomes.Clear();
        Check(outcomes.Count, most);
    }

    public void Finish(Tally tally) => write(outcomes, tally);

    /// <summary>It holds nothing but memory.</summary>
    public void Dispose() { }
}
