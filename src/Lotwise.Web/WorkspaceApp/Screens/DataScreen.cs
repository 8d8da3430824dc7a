using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Web.App;
using Lotwise.Web.WorkspaceApp.Screens.Grids;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Actions;
using Lotwise.Workspaces.Data;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>The screen on which the plant's tables are edited.</summary>
internal static class DataScreen
{
    public static ScreenPage Page { get; } =
        new("data", "Data") { Styles = ["vendor/tabulator.css", "workspace/data.css"] };

    public static void Map(ScreenRoutes routes)
    {
        routes.Page(Page);
        routes.Get("data", View);
        routes.Get("data/problems", Problems);
        routes.Post<TableEdit>("data/edit", (request, edit) =>
        {
            try
            {
                return Edit(request, edit);
            }
            catch (UnreadableException refusal) when (edit.Table == PlantTable.Settings)
            {
                throw InWordsOfForm(refusal.Diagnostics[0]);
            }
        });
    }

    /// <summary>The reader names a setting as the command line does, and the form has its own labels.</summary>
    private static WorkspaceException InWordsOfForm(Diagnostic refusal)
    {
        var labels = GridColumns.Of(PlantTable.Settings).ToDictionary(column => column.Name, column => column.Label);
        string message = refusal.ToPhrase().ToString(NameOf);
        return new(WorkspaceFault.Refused, new Diagnostic(refusal.Code, $"{message}"));

        string NameOf(ITerm term)
        {
            string? label = term is OptionName option ? labels.GetValueOrDefault(option.Key) : null;
            return label ?? PlannerVocabulary.Instance.NameOf(term);
        }
    }

    private static TableView View(ScreenRequest request)
    {
        var table = TableNamed(request.Parameters["table"]);
        var snapshot = request.Workspace.Read();
        return new(snapshot.Revision, GridColumns.Of(table), GridRows.Of(snapshot, table, [.. snapshot.Data[table]]));
    }

    /// <summary>They are asked for apart from the rows, since every line must be read for them.</summary>
    private static ProblemsView Problems(ScreenRequest request)
    {
        var snapshot = request.Workspace.Read();
        return new(snapshot.Revision, GridProblems.Of(snapshot));
    }

    private static PlantTable TableNamed(string? name) =>
        TableNames.Find(name)
        ?? throw WorkspaceException.Refused("unknown-table", $"There is no such table.", $"Choose one of the tabs.");

    private static EditView Edit(ScreenRequest request, TableEdit edit)
    {
        RequireNoNull(edit);

        // It stays null if the request is a repeated one.
        Snapshot? before = null;
        var saved = request.Apply(snapshot =>
        {
            before = snapshot;
            return CellEdits.Of(snapshot, edit);
        });

        var added = CellEdits.AddedRows(saved.Data, edit);
        var changedIds = edit.Cells.Select(cell => cell.Row).Distinct();
        var changed = changedIds.Select(id => saved.Data.Find(edit.Table, id)).OfType<TableRow>();
        return new()
        {
            RevisionBefore = before?.Revision,
            Revision = saved.Revision,
            Rows = GridRows.Of(saved, edit.Table, [.. changed, .. added]),
            Added = added.ConvertAll(row => row.Id),
            Problems = before is null ? null : GridProblems.Since(before, saved),
        };
    }

    /// <summary>The reader of JSON lets a null through within a dictionary.</summary>
    private static void RequireNoNull(TableEdit edit)
    {
        var rows = edit.Added.Concat(edit.Removed.Select(row => row.Cells));
        if (rows.Any(row => row.Values.Contains(null)))
        {
            throw new BadHttpRequestException("The body is not understood. A cell is null.");
        }
    }

    private sealed record TableView(long Revision, IReadOnlyList<GridColumn> Columns, GridRows Rows);

    private sealed record ProblemsView(long Revision, Dictionary<string, List<GridProblem>> Problems);

    private sealed record EditView
    {
        /// <summary>If the browser holds another revision than this, it must read the table again.</summary>
        public required long? RevisionBefore { get; init; }

        public required long Revision { get; init; }

        /// <summary>The rows that were changed or added, as they are saved.</summary>
        public required GridRows Rows { get; init; }

        public required IReadOnlyList<int> Added { get; init; }

        /// <summary>The problems of the lines that have changed, or null if all must be asked for again.</summary>
        public required Dictionary<string, List<GridProblem>>? Problems { get; init; }
    }
}
