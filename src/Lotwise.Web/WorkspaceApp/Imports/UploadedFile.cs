using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Files.Reading.Workbooks;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Web.WorkspaceApp.Imports;

/// <summary>A file from the browser, with what the planner has said about it. <c>file-choice.js</c> sends it.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Content">Its bytes.</param>
internal sealed record UploadedFile(string Name, byte[] Content)
{
    private const int LongestName = 80;

    public PlantTable? Table { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The word point or comma, or null.</summary>
    public string? Decimal { get; init; }

    /// <summary>What to leave out if it is hidden, as <c>--skip-hidden</c> words it.</summary>
    public string? Hidden { get; init; }

    public string? Encoding { get; init; }

    /// <summary>What all rows of a list of orders are. With null, the list's name may tell.</summary>
    public string? Event { get; init; }

    public bool RemovesMissing { get; init; }

    public PlantWeek? Week => WorkingDays is null && WorkingHours is null ? null : new(WorkingDays, WorkingHours);

    /// <summary>The plant's working days, which a first import asks for.</summary>
    public string? WorkingDays { get; init; }

    public string? WorkingHours { get; init; }

    /// <summary>What each of some headers is read as. An empty text means that it is not used.</summary>
    public Dictionary<string, string> Mappings { get; init; } = [];

    /// <summary>A value for all items, by the name of its field.</summary>
    public Dictionary<string, string> Values { get; init; } = [];

    /// <summary>What messages and the list of changes call it.</summary>
    public string ShortName => Words.Cut(Name, LongestName);

    public PreparedImport Prepare(PlantData data, DateOnly? start)
    {
        var request = new ImportRequest(ShortName, Content)
        {
            Table = Table,
            Options = ToOptions(),
            Start = start,
            Week = Week,
            RemovesMissing = RemovesMissing,
        };
        var import = PlantImport.Prepare(data, request);
        if (import.Event is { Given: null } choice && (Event ?? choice.Guess) is { } word)
        {
            var options = request.Options with { Settings = [.. request.Options.Settings, $"event={word}"] };
            return PlantImport.Prepare(data, request with { Options = options });
        }

        return import;
    }

    private static string[] Assignments(Dictionary<string, string> pairs) =>
        [.. pairs.Where(pair => !string.IsNullOrWhiteSpace(pair.Value)).Select(pair => $"{pair.Key}={pair.Value}")];

    private ReadOptions ToOptions() =>
        new()
        {
            // Calculating a workbook's formulas cannot be interrupted, so it could not keep to the time limit.
            MayCalculate = false,
            Sheet = Sheet,
            DecimalMark = DecimalMarkWords.Parse(Decimal),
            SkipsHidden = HiddenPartWords.Parse(Hidden),
            Encoding = Encoding is null ? null : TextSource.Named(Encoding),
            Maps = Assignments(Mappings),
            Ignored = [.. Mappings.Where(pair => pair.Value == "").Select(pair => pair.Key)],
            Settings = Assignments(
                Values.ToDictionary(pair => pair.Key, pair => HeaderUnits.Completed(pair.Key, pair.Value ?? ""))
            ),
        };
}
