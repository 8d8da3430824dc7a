using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;
using Lotwise.Files.Writing.Tables;

namespace Lotwise.Cli.Commands;

/// <summary><c>lotwise reproduce</c> sets the thesis's published figures beside those that Lotwise finds.</summary>
internal sealed class ReproduceCommand : ToolCommand
{
    private const int FirstTable = 5;
    private const int LastTable = 36;

    private readonly Option<string?> table;
    private readonly OutputOptions output;
    private readonly SearchOptions search;

    public ReproduceCommand()
        : base("reproduce", "Recomputes the tables and headline claims of the thesis that the model comes from.")
    {
        table = this.AddText("--table", "N", "Shows only this table, from 5 to 36. Tables 25 to 30 come together.");
        output = new OutputOptions(this, "table", "json", "csv", "tsv", "xlsx");
        search = new SearchOptions(this);
    }

    public override int Run(Invocation invocation)
    {
        string format = output.GetFormat(invocation);
        string? chosenTable = GetTableName(invocation);
        var reproduction = Study.Reproduce(search.Read(invocation), invocation.Cancellation);
        var rows = reproduction.Rows.Where(row => chosenTable is null || row.Table == chosenTable);
        Write(invocation, format, new ThesisFormat([.. rows], reproduction.Claims));
        return ExitCode.AllPlanned;
    }

    /// <summary>The name under which the rows of the chosen table are listed, or null for all tables.</summary>
    private string? GetTableName(Invocation invocation) =>
        invocation.GetCount(table) switch
        {
            null => null,
            >= 25 and <= 30 => "25-30",
            long number and >= FirstTable and <= LastTable => $"{number}",
            long number => throw UsageError.Of(
                "unknown-thesis-table",
                $"--table is {number}.",
                $"The results are in tables {FirstTable} to {LastTable}."
            ),
        };

    private void Write(Invocation invocation, string format, ThesisFormat thesis)
    {
        switch (format)
        {
            case "xlsx":
                output.WriteBytes(invocation, stream => WorkbookWriter.Write(stream, thesis.Rows, thesis.Claims));
                break;
            case "table":
                output.WriteText(invocation, thesis.WriteText);
                break;
            case "json":
                output.WriteText(invocation, text => Json.Write(text, thesis.WriteJson));
                break;
            default:
                char delimiter = OutputOptions.DelimiterOf(format);
                output.WriteText(invocation, text => new CsvCells(text, delimiter).Write(thesis.Rows));
                break;
        }
    }
}
