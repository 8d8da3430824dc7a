using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>What an import would change, and what there is to say about it. Nothing has been saved.</summary>
public sealed record PreparedImport
{
    /// <summary>The code of the warning about one of the <see cref="UnreadSheets"/>.</summary>
    public const string UnreadSheetCode = "sheet-not-read";

    public IReadOnlyList<RowChange> Changes { get; init; } = [];

    /// <summary>The tables that the file has rows for, or that change with them.</summary>
    public IReadOnlyList<TableSummary> Tables { get; init; } = [];

    /// <summary>The columns of the items, or of the only table.</summary>
    public IReadOnlyList<ImportColumn> Columns { get; init; } = [];

    /// <summary>The names of a workbook's sheets. A text has none.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>The visible sheets with rows that are not read. A warning names each.</summary>
    public IReadOnlyList<UnreadSheet> UnreadSheets { get; init; } = [];

    /// <summary>It is null unless the file is a list of orders without a column for the event.</summary>
    public EventChoice? Event { get; init; }

    /// <summary>What was assumed, or is not used.</summary>
    public IReadOnlyList<Diagnostic> Warnings { get; init; } = [];

    /// <summary>What could not be read. The changes can be saved all the same.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; init; } = [];

    /// <summary>The events of the file's previous schedule, by the names of their items. Null if it has none.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<ScheduledEvent>>? PreviousEvents { get; init; }

    /// <summary>The stocks on hand that the file gives a value, changed or not.</summary>
    public IReadOnlySet<StockCell> GivenStocks { get; init; } = new HashSet<StockCell>();

    /// <summary>The change that saves it.</summary>
    public Change ToChange(string fileName) => new($"Import {fileName}", Changes) { PreviousEvents = PreviousEvents };
}
