using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>Writes one table of the thesis as text, with its printed figures beside the recomputed ones.</summary>
/// <param name="rows">The rows of that table.</param>
internal sealed class ThesisTable(IReadOnlyList<ReproducedRow> rows)
{
    /// <summary>Enough digits to show any printed cost as it is printed.</summary>
    private const int PrintedDigits = 7;

    private const char Left = 'L';
    private const char Right = 'R';

    public void Write(TextBuffer output)
    {
        var columns = Columns();
        List<string[]> lines =
        [
            [.. columns.Select(column => column.Header)],
        ];
        foreach (var row in rows)
        {
            lines.Add([.. columns.Select(column => column.Cell(row))]);
        }

        output.Line($"\n{Heading()}");
        Display.Grid(output, string.Concat(columns.Select(column => column.Alignment)), lines);
    }

    private static string CostOfPrintedPlan(ReproducedRow row) =>
        row.PrintedPlan is { HasPlan: true } priced ? Words.Money(priced.Cost) : "-";

    private static string PrintedSequence(ReproducedRow row) =>
        row.PrintedPlan?.Plan?.ShortSequence.Name ?? row.PrintedSequence ?? "";

    private static string OptimalSequence(ReproducedRow row)
    {
        string sequence = row.Optimum.Plan?.ShortSequence.Name ?? "";
        return row.Optimum.Status == Status.Optimal ? sequence : $"{sequence} (not proven)";
    }

    /// <summary>The table that a row's inputs come from. An item is named for it, such as <c>table19-1</c>.</summary>
    private static string? SourceOf(ReproducedRow row) => row.Scenario.Item?.Split('-')[0];

    private string Heading()
    {
        string table = rows[0].Table;
        string heading = $"{ThesisWords.Tables(table)}: {ThesisWords.Subject(table)}";
        return table is "5" or "6" ? $"{heading}, with a shipment cost of 5 where the text has 100" : heading;
    }

    private List<TextColumn> Columns()
    {
        List<TextColumn> columns = [new("Inputs", Left, VariedInputs)];
        bool isPrinted = rows[0].PrintedCost is not null;
        if (isPrinted)
        {
            columns.Add(new("Printed", Right, row => Words.Rounded(row.PrintedCost ?? 0, PrintedDigits)));
            columns.Add(new("Its plan", Right, CostOfPrintedPlan));
            columns.Add(new("", Left, PrintedSequence));
        }

        columns.Add(new("Optimum", Right, row => Words.Money(row.Optimum.TotalCost)));
        columns.Add(new("", Left, OptimalSequence));
        if (rows[0].Counterpart is not null)
        {
            string counterpart = isPrinted ? "3 stages" : "Forward";
            columns.Add(new(counterpart, Right, row => Words.Money(row.Counterpart?.TotalCost ?? 0)));
            columns.Add(new("More", Right, row => Words.Percent(row.CounterpartExcess ?? 0)));
        }

        columns.Add(new("Verdict", Left, ThesisWords.Verdict));
        return columns;
    }

    /// <summary>A row's values of those inputs that differ among the rows from the same source.</summary>
    private string VariedInputs(ReproducedRow row)
    {
        var siblings = rows.Where(other => SourceOf(other) == SourceOf(row)).ToList();
        List<string> inputs = [];
        foreach (var field in ThesisWords.Inputs)
        {
            if (field.Text(row.Scenario) is { } value && siblings.Exists(other => field.Text(other.Scenario) != value))
            {
                inputs.Add(ThesisWords.Input(field, value));
            }
        }

        return string.Join(' ', inputs);
    }

    private sealed record TextColumn(string Header, char Alignment, Func<ReproducedRow, string> Cell);
}
