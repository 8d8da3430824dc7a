using System.CommandLine;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Workbooks;

namespace Lotwise.Cli.Options;

/// <summary>The options that settle what a file leaves open: its sheet, headers, numbers and text.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<string[]> settings;
    private readonly Option<string[]> maps;
    private readonly Option<string[]> ignored;
    private readonly Option<string?> sheet;
    private readonly Option<string?> skipHidden;
    private readonly Option<string?> decimalMark;
    private readonly Option<string?> encoding;

    public ReadingOptions(Command command)
    {
        settings = command.AddRepeatable(
            "--set",
            "field=value",
            "Gives a field this value for every item. Repeatable; field= clears it."
        );
        maps = command.AddRepeatable(
            "--map",
            "header=field",
            "Reads a column as a field, as in \"Annual usage=demand\" or \"Usage=demand per week\". Repeatable."
        );
        ignored = command.AddRepeatable("--ignore", "header", "Keeps a column out of the plan. Repeatable.");
        sheet = command.AddText(
            "--sheet",
            "NAME",
            "The sheet of a workbook, by name or number, if several hold items."
        );
        skipHidden = command.AddText(
            "--skip-hidden",
            "rows|columns|all",
            "Leaves out what a sheet hides, by hand or with a filter."
        );
        decimalMark = command.AddText(
            "--decimal",
            "point|comma",
            "The decimal mark, where a table's numbers do not show it."
        );
        encoding = command.AddText(
            "--encoding",
            "NAME",
            "The encoding of a file that is neither Unicode nor Western, such as windows-1251."
        );
    }

    public ReadOptions Read(Invocation invocation) =>
        new()
        {
            Settings = invocation.GetAll(settings),
            Maps = invocation.GetAll(maps),
            Ignored = invocation.GetAll(ignored),
            Sheet = invocation.Get(sheet),
            SkipsHidden = HiddenPartWords.Parse(invocation.GetChoice(skipHidden, HiddenPartWords.All)),
            DecimalMark = DecimalMarkWords.Parse(invocation.GetChoice(decimalMark, DecimalMarkWords.All)),
            Encoding = invocation.Get(encoding) is { } name ? TextSource.Named(name) : null,
        };
}
