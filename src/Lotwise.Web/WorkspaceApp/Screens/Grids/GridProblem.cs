using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp.Screens.Grids;

/// <summary>A message at a cell. <c>data-problems.js</c> has the same type.</summary>
internal sealed record GridProblem(PlantTable Table, int Row, string Column, Sentence Message, bool IsWarning)
{
    public static GridProblem Of(CellProblem problem)
    {
        var parts = Sentence.Of(WordsFor(problem.Diagnostic)).Parts.Select(part => WithLabel(part, problem.Table));
        return new(problem.Table, problem.RowId, problem.Column, new([.. parts]), problem.IsWarning);
    }

    /// <summary>The planner's refusal of an item, at a field that it names or else at its code.</summary>
    /// <remarks>Of several fields, one that has a value is more likely to be at fault.</remarks>
    public static GridProblem OfRefusal(ItemInput item, Sentence refusal)
    {
        var named = refusal.Parts.Where(part => part.Kind == PartKind.Field).Select(part => part.Text);
        var columns = named.Where(Columns.Of(PlantTable.Items).Contains).ToList();
        string column = columns.Find(name => item.Shared(name) is not null) ?? columns.FirstOrDefault(Columns.Item);
        var row = item.RowOf(Columns.FieldOf(column)!, buyer: null);
        return new(PlantTable.Items, row.Id, column, refusal, IsWarning: false);
    }

    /// <summary>Some messages speak of a file's rows and spellings, which a grid does not show.</summary>
    private static Phrase WordsFor(Diagnostic diagnostic)
    {
        switch (diagnostic.Code)
        {
            case "invalid-event":
                return $"{diagnostic.Problem} Choose a material order, a shipment or a run.";
            case "missing-buyer":
                return $"{diagnostic.Problem} Enter one of them.";
            case "periods-overlap":
                return $"The item has another forecast for some of these days. Keep one of them.";
            case "line-twice":
                return $"The line has another row too. Give each line one row.";
            default:
                return diagnostic.ToPhrase();
        }
    }

    /// <summary>A column's name is a part of its own.</summary>
    private static SentencePart WithLabel(SentencePart part, PlantTable table)
    {
        bool isColumn = Columns.Of(table).Contains(part.Text, StringComparer.OrdinalIgnoreCase);
        return part.Kind == PartKind.Words && isColumn ? new(PartKind.Words, part.Text.Replace('_', ' ')) : part;
    }
}
