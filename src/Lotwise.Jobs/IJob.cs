using Lotwise.Files.Writing;

namespace Lotwise.Jobs;

/// <summary>
/// What a command does with each item. The command line, the API and the app run the same jobs, so they give the same
/// answers. A <see cref="JobRunner"/> reads the rows of an input and hands them to a job.
/// </summary>
public interface IJob
{
    /// <summary>Works out the answer for one item. It may be called on several threads at once.</summary>
    Answer Run(Item item);
}
