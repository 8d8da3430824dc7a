using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Studies;
using Lotwise.Files.Writing.Tables;

namespace Lotwise.Cli.Commands;

internal sealed class ReproduceCommand : ToolCommand
{
    private readonly Option<string?> table;
    private readonly OutputOptions output;
    private readonly SearchOptions search;

    public ReproduceCommand()
        : base("reproduce", "Recomputes the tables and headline claims of the thesis that the model comes from.")
    {
        table = this.Text("--table", "N", "Shows only this table, from 5 to 36. Tables 25 to 30 come together.");
        (output, search) = (new(this, "table", "json", "csv", "tsv", "xlsx"), new(this));
    }

    public override int Run(Call call)
    {
        var (format, number) = (output.Format(call), call.Count(table));
        Call.Refuse(number is < 5 or > 36, $"--table is {number}. The results are in tables 5 to 36.");
        var all = Study.Reproduce(search.Read(call), call.Cancellation);
        var thesis = new ThesisFormat(
            [
                .. all.Rows.Where(row =>
                    number is null || row.Table == (number is >= 25 and <= 30 ? "25-30" : $"{number}")
                ),
            ],
            all.Claims
        );
        if (format == "xlsx")
        {
            output.WriteBytes(call, stream => WorkbookWriter.Write(stream, thesis.Rows, thesis.Claims));
        }
        else
        {
            output.WriteText(
                call,
                format switch
                {
                    "table" => thesis.WriteText,
                    "json" => text => Json.Write(text, thesis.WriteJson),
                    _ => text => new CsvCells(text, format == "csv" ? ',' : '\t').Write(thesis.Rows),
                }
            );
        }

        return ExitCode.AllPlanned;
    }
}
