using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Web.App.Upload;

/// <summary>What a planner sees of an upload before it is planned: its columns, and how they would be read.</summary>
public sealed class ColumnMatching
{
    internal ColumnMatching(ReadOptions options, string[] sheets)
    {
        Options = options;
        Sheets = sheets;
    }

    internal ReadOptions Options { get; }

    /// <summary>The names of a workbook's sheets. A text has none.</summary>
    internal string[] Sheets { get; }

    internal IReadOnlyList<MatchedColumn> Columns { get; init; } = [];

    /// <summary>Why the columns cannot be shown yet, such as a sheet that must be chosen.</summary>
    internal IReadOnlyList<Diagnostic> Problems { get; init; } = [];

    /// <summary>The fields that an item needs, or that label its numbers, and that no column holds.</summary>
    internal IEnumerable<Field> Absent =>
        Fields.All.Where(IsWanted).Except(Columns.Select(column => column.Field).OfType<Field>());

    /// <summary>Whether it can be planned without a look.</summary>
    internal bool IsReady =>
        Problems.Count == 0 && !Absent.Any(Template.IsEssential) && !Columns.Any(column => column.IsGuess);

    private static bool IsWanted(Field field) =>
        Template.IsEssential(field) || field == Fields.TimeUnit || field == Fields.Currency;
}
