using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;

namespace Lotwise.Jobs;

/// <summary>
/// Ranks an item's inputs by their effect on its cost. This is what a sweep does when it is given no field to vary.
/// </summary>
/// <param name="change">The share by which each input is lowered and raised.</param>
public sealed class SensitivityJob(double change) : IStudyJob
{
    /// <inheritdoc/>
    public Answer Run(Item item)
    {
        var today = item.Solve();
        return new Answer(today, Influences: item.CreateStudy().Sensitivity(today, change));
    }

    /// <inheritdoc/>
    public StudyFormat CreateFormat() => new SensitivityFormat();
}
