using Lotwise.Files.Writing.Studies;

namespace Lotwise.Jobs;

/// <summary>A job that studies each item: a sweep, a sensitivity analysis, a comparison or a simulation.</summary>
public interface IStudyJob : IJob
{
    /// <summary>Creates the tables and the text in which its answers are written.</summary>
    StudyFormat CreateFormat();
}
