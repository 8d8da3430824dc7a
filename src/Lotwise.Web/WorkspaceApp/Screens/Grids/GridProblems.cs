using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Web.WorkspaceApp.Screens.Grids;

/// <summary>Finds the messages at the cells. They are grouped by line, so that an edit replaces only its own.</summary>
internal static class GridProblems
{
    /// <summary>The key for the rows that belong to no line.</summary>
    private const string NoLine = "";

    /// <summary>The answer to an edit does not wait for more lines than this to be read.</summary>
    private const int MostLinesOfEdit = 4;

    public static Dictionary<string, List<GridProblem>> Of(Snapshot snapshot) => Of(snapshot, snapshot.Lines);

    /// <summary>The problems of the lines that a change has touched, or null if those are many.</summary>
    public static Dictionary<string, List<GridProblem>>? Since(Snapshot before, Snapshot after)
    {
        var earlier = before.Plant.Lines.ToHashSet();
        var changed = after.Lines.Where(line => !earlier.Contains(line.Input)).ToList();
        if (changed.Count > MostLinesOfEdit)
        {
            return null;
        }

        var problems = Of(after, changed);
        foreach (var line in earlier.Except(after.Plant.Lines))
        {
            problems.TryAdd(line.Key, []);
        }

        return problems;
    }

    private static Dictionary<string, List<GridProblem>> Of(Snapshot snapshot, IEnumerable<PlantLine> lines)
    {
        var problems = lines.AsParallel().ToDictionary(line => line.Input.Key, OfLine);
        var ofMappings = snapshot.Data[PlantTable.Mappings].Select(OfMapping).OfType<CellProblem>();
        problems[NoLine] = [.. snapshot.Plant.UnusedRows.Concat(ofMappings).Select(GridProblem.Of)];
        return problems;
    }

    private static List<GridProblem> OfLine(PlantLine line)
    {
        var reading = line.Input.Reading;
        var warnings = line.Input.Items.SelectMany(item => item.Firm).SelectMany(WarningsOfOrder);
        List<GridProblem> problems = [.. reading.Problems.Concat(warnings).Select(GridProblem.Of)];

        // An item that cannot be read is refused for the problems above.
        var plan = line.IsUpToDate ? line.Plan : null;
        foreach (var item in reading.Items.Where(item => item.Item is not null))
        {
            if (plan?.FindItem(item.Input.Name)?.Refusal is { } refusal)
            {
                problems.Add(GridProblem.OfRefusal(item.Input, refusal));
            }
        }

        return problems;
    }

    /// <summary>What the readers let pass in silence.</summary>
    private static IEnumerable<CellProblem> WarningsOfOrder(TableRow row)
    {
        if (row[Columns.Done] is not ("" or Columns.Yes))
        {
            Phrase problem = $"{Words.Quote(row[Columns.Done])} is taken to mean yes. Choose yes or no.";
            yield return new(PlantTable.Firm, row.Id, Columns.Done, new("unclear-done", problem)) { IsWarning = true };
        }

        if (row[Columns.Event].ToLowerInvariant() is "setup" or "shortage")
        {
            Phrase problem = $"Setups and shortages follow from the other events, so the row is not used.";
            yield return new(PlantTable.Firm, row.Id, Columns.Event, new("unused-event", problem)) { IsWarning = true };
        }
    }

    private static CellProblem? OfMapping(TableRow row)
    {
        if (row[Columns.Field] == "")
        {
            return null;
        }

        if (row[Columns.Header] == "")
        {
            var problem = new Diagnostic("missing-header", $"The row names no header, so it is not used.");
            return new(PlantTable.Mappings, row.Id, Columns.Header, problem);
        }

        try
        {
            HeaderMeaning.In(new ReadOptions { Maps = [$"{row[Columns.Header]}={row[Columns.Field]}"] });
            return null;
        }
        catch (UnreadableException)
        {
            var problem = new Diagnostic("unknown-meaning", $"{Words.Quote(row[Columns.Field])} is not understood.");
            return new(PlantTable.Mappings, row.Id, Columns.Field, problem.WithRemedy($"Choose from the list."));
        }
    }
}
