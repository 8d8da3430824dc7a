using Lotwise.Files;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Works out what a file would change in a plant.</summary>
public static class PlantImport
{
    /// <summary>The most periods that a plant's forecast may have.</summary>
    public const int MostPeriods = 2000;

    /// <summary>
    /// The changes and the findings. A file whose headers or sheets the planner must explain first gives its columns
    /// and a problem, and no changes.
    /// </summary>
    /// <exception cref="UnreadableException">The file cannot be used at all, or is past a limit.</exception>
    public static PreparedImport Prepare(PlantData data, ImportRequest request) =>
        UnitQuestions.AddTo(new FileImport(data, request).Prepare(), request.FileName);
}
