using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>
/// Merges a file's firm events into a plant's. The file is the whole list of open events, but it cannot know of those
/// that were confirmed or pinned in the app.
/// </summary>
internal sealed class FirmMerge(CleanTable table, ItemList items, PlantEditor editor, Findings findings)
{
    /// <summary>The id of an event that was imported or typed starts with this.</summary>
    private const string EnteredPrefix = "firm-";

    private readonly HashSet<int> matchedIds = [];
    private readonly KeptValues keptValues = new(table);

    public void Merge(PlantData data, bool removesMissing)
    {
        // A list of material orders says nothing of shipments or runs.
        List<TableRow> old =
        [
            .. data[PlantTable.Firm].Where(row => table.OnlyEvent is null || row[Columns.Event] == table.OnlyEvent),
        ];
        var byItem = old.ToLookup(row => row[Columns.Item], SameLabel.Comparer);
        var byId = old.ToLookup(row => IdOf(row.Cells));
        var byEnd = old.ToLookup(row => KeyOf(row.Cells, Columns.End));
        var byStart = old.ToLookup(row => KeyOf(row.Cells, Columns.Start));

        // Ids come first, so that no row without one takes the place of a row that has one.
        List<CleanRow> unmatched = [];
        foreach (var row in table.Rows)
        {
            if (row[Columns.EventId] == "" || !TryUpdate(byId[IdOf(row.Cells)], row))
            {
                unmatched.Add(row);
            }
        }

        foreach (var row in unmatched.OrderBy(HasUnreadable))
        {
            var byDay = row[Columns.End] == "" ? byStart : byEnd;
            string day = row[Columns.End] == "" ? Columns.Start : Columns.End;
            var candidates = HasUnreadable(row)
                ? byItem[row[Columns.Item]].Where(each => AgreesWhereReadable(each, row, day))
                : byDay[KeyOf(row.Cells, day)];
            if (!TryUpdate(candidates, row))
            {
                editor.Add(PlantTable.Firm, row.Cells);
            }
        }

        var refused = table.RefusedItems.ToHashSet(SameLabel.Comparer);
        var missing = old.Where(row => !matchedIds.Contains(row.Id) && !refused.Contains(row[Columns.Item]));
        RemoveMissing([.. missing], removesMissing);
        keptValues.Report(findings);
    }

    private bool HasUnreadable(CleanRow row) => row.Cells.Any(cell => keptValues.IsUnreadable(cell.Key, cell.Value));

    private bool AgreesWhereReadable(TableRow old, CleanRow row, string dayColumn)
    {
        string[] telling = [Columns.Event, Columns.Quantity, dayColumn];
        var readable = telling.Where(column => !keptValues.IsUnreadable(column, row[column]));
        bool isSameBuyer = SameLabel.Comparer.Equals(items.BuyerOf(old.Cells), items.BuyerOf(row.Cells));
        return isSameBuyer && readable.All(column => DayOf(old[column]) == DayOf(row[column]));
    }

    private static bool IsConfirmed(TableRow row) =>
        !row[Columns.EventId].StartsWith(EnteredPrefix, StringComparison.Ordinal);

    private static string DayOf(string moment) => moment.Split(' ')[0];

    /// <summary>An id only tells an event from the others of its item.</summary>
    private static RowKey IdOf(IReadOnlyDictionary<string, string> cells) =>
        new(cells.GetValueOrDefault(Columns.Item, ""), Buyer: "", cells.GetValueOrDefault(Columns.EventId, ""));

    /// <summary>The app knows more of a confirmed event than a blank or a day without a time tells.</summary>
    private static bool Keeps(TableRow old, string column, string text)
    {
        bool saysLess = text == "" || (column is Columns.Start or Columns.End && text == DayOf(old[column]));
        return column is Columns.Item or Columns.EventId
            || (column == Columns.Done && text == "")
            || (IsConfirmed(old) && saysLess);
    }

    private RowKey KeyOf(IReadOnlyDictionary<string, string> cells, string dayColumn)
    {
        var row = new CleanRow(cells);
        string buyer = row[Columns.Event] == EventKind.Shipment.Word() ? items.BuyerOf(cells) : "";
        return new(row[Columns.Item], buyer, $"{row[Columns.Event]}\n{DayOf(row[dayColumn])}\n{row[Columns.Quantity]}");
    }

    /// <summary>Updates the first of some rows that no other row of the file has matched.</summary>
    private bool TryUpdate(IEnumerable<TableRow> candidates, CleanRow row)
    {
        if (candidates.FirstOrDefault(each => !matchedIds.Contains(each.Id)) is not { } old)
        {
            return false;
        }

        matchedIds.Add(old.Id);
        var columns = table.Columns.Where(column => !Keeps(old, column, row[column]));
        editor.Set(PlantTable.Firm, old.Id, keptValues.Readable(row, columns, row[Columns.Item]));
        return true;
    }

    private void RemoveMissing(List<TableRow> missing, bool removesConfirmed)
    {
        List<TableRow> kept = removesConfirmed ? [] : missing.FindAll(IsConfirmed);
        foreach (var row in missing.Except(kept))
        {
            editor.Remove(PlantTable.Firm, row.Id);
        }

        if (kept.Count > 0)
        {
            string count = Words.Count(kept.Count, "confirmed or pinned event", "confirmed or pinned events");
            var warning = new Diagnostic(
                "confirmed-events-kept",
                $"{table.Name} lacks {count}, which the plant keeps."
            );
            findings.Warn(warning.InFile(table.Name).WithValue("count", kept.Count));
        }
    }
}
