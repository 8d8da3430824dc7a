using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>Carries the changes of a what-if over to its plant.</summary>
public static class Adoption
{
    /// <summary>One change with all of them, and with the schedules that were made for them.</summary>
    /// <remarks>What the plant has already is left out, so adopting a second time changes nothing.</remarks>
    /// <exception cref="WorkspaceException">Both have added a row for the same thing, with different cells.</exception>
    public static Change Of(WhatIfSnapshot whatIf, Snapshot plant)
    {
        if (whatIf.Now.OriginalIdentity != plant.Identity)
        {
            Phrase problem = $"{Words.Quote(whatIf.Name)} was copied from another plant, which had the same file name.";
            throw WorkspaceException.Refused("what-if-of-other-plant", problem, $"Drop it, and make a new one.");
        }

        var rows = WithoutTwins(whatIf.Changes(), plant.Data, whatIf.Original.LastRowId);

        // An undo brings a schedule back by its rows, so a line whose rows stay must keep the schedule it has.
        var changedLines = whatIf.Now.Lines.Where(line =>
            line.IsUpToDate && line.Input.Fingerprint != plant.FindLine(line.Input.Key)?.Input.Fingerprint
        );
        List<LinePlan> plans = [.. changedLines.Select(line => line.Plan!)];
        return new($"Adopt {Words.Quote(whatIf.Name)}", rows) { Plans = plans };
    }

    /// <summary>Leaves out each added row that the plant has got too since the copy.</summary>
    private static List<RowChange> WithoutTwins(List<RowChange> changes, PlantData plant, int lastCopiedRowId)
    {
        List<RowChange> kept = [.. changes.Where(change => change.Before is not null)];
        foreach (var added in changes.Where(change => change.Before is null).GroupBy(change => change.Table))
        {
            var newInPlant = plant[added.Key].Where(row => row.Id > lastCopiedRowId);
            var twins = newInPlant.ToLookup(row => KeyOf(added.Key, row), SameLabel.Comparer);
            foreach (var alike in added.GroupBy(change => KeyOf(added.Key, change.After!), SameLabel.Comparer))
            {
                kept.AddRange(Missing(alike, [.. twins[alike.Key]]));
            }
        }

        // Added rows stand in the order in which they are added.
        return [.. kept.OrderBy(change => (change.After ?? change.Before)!.Id)];
    }

    private static List<RowChange> Missing(IEnumerable<RowChange> alike, List<TableRow> twins)
    {
        List<RowChange> missing = [];
        foreach (var change in alike)
        {
            if (twins.Find(twin => FirstDifference(twin, change.After!) is null) is { } same)
            {
                twins.Remove(same);
            }
            else
            {
                missing.Add(change);
            }
        }

        if (missing is [var first, ..] && twins is [var other, ..])
        {
            throw Conflict(first, other);
        }

        return missing;
    }

    /// <summary>What a row is about. An event that is named after its row is only known by its cells.</summary>
    private static string KeyOf(PlantTable table, TableRow row)
    {
        IEnumerable<string> columns = table switch
        {
            PlantTable.Items => [Columns.Item, Columns.Buyer],
            PlantTable.Forecast => [Columns.Item, Columns.Buyer, Columns.Kind],
            PlantTable.Firm when !IsNamedAfterRow(row) => [Columns.Item, Columns.EventId],
            PlantTable.Lines => [Columns.Line],
            PlantTable.Mappings => [Columns.Header],
            _ => Columns.Of(table).Where(column => column != Columns.EventId),
        };
        return string.Join('|', columns.Select(column => row[column]));
    }

    private static bool IsNamedAfterRow(TableRow row) => row[Columns.EventId] == PlantEditor.EventIdOf(row.Id);

    private static string? FirstDifference(TableRow row, TableRow other) =>
        row.ColumnsThatDiffer(other).FirstOrDefault(column => column != Columns.EventId);

    private static WorkspaceException Conflict(RowChange added, TableRow inPlant)
    {
        string cell = CellNames.Of(added.Table, inPlant, FirstDifference(inPlant, added.After!)!);
        Phrase problem = $"{cell} has been added to the plant too since the copy, with another value.";
        var diagnostic = new Diagnostic("added-since", problem).WithRemedy($"Make the two agree, and adopt it again.");
        return new(WorkspaceFault.Stale, diagnostic);
    }
}
