using System.CommandLine;
using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Cli.Options;

/// <summary>FILE, and the options that say how to read it.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string?> file = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description =
            "A workbook or a CSV table with an item per row, a JSON scenario, or a list of them; - for standard input.",
    };

    private readonly Option<string[]> settings,
        maps,
        ignored,
        items;
    private readonly Option<string?> sheet,
        decimalMark,
        encoding;

    public InputOptions(Command command)
    {
        command.Add(file);
        settings = command.Texts(
            "--set",
            "field=value",
            "Gives a field this value for every item. Repeatable; field= clears it."
        );
        maps = command.Texts(
            "--map",
            "header=field",
            "Reads a column as a field, as in \"Annual usage=demand\" or \"Usage=demand per week\". Repeatable."
        );
        ignored = command.Texts("--ignore", "header", "Keeps a column out of the plan. Repeatable.");
        items = command.Texts("--item", "NAME", "Takes only this item of a list. Repeatable.");
        sheet = command.Text("--sheet", "NAME", "The sheet of a workbook, by name or number, if several hold items.");
        decimalMark = command.Text(
            "--decimal",
            "point|comma",
            "The decimal mark, where a table's numbers do not show it."
        );
        encoding = command.Text(
            "--encoding",
            "NAME",
            "The encoding of a file that is neither Unicode nor Western, such as windows-1251."
        );
    }

    public static string FieldHelp =>
        "Fields, for JSON keys, table headers and --set:\n"
        + string.Concat(Fields.All.Select(each => $"  {each.Name, -30} {each.Symbol, -4} {each.Help}\n"))
        + "A chain needs the six fields from demand to buyer_holding_cost. Material takes the next two, and returns the four after them.\n";

    public ReadOptions Options(Call call) =>
        new()
        {
            Settings = call.Get(settings) ?? [],
            Maps = call.Get(maps) ?? [],
            Ignored = call.Get(ignored) ?? [],
            Sheet = call.Get(sheet),
            DecimalMark = call.Choice(decimalMark, "point", "comma") switch
            {
                null => null,
                "point" => '.',
                _ => ',',
            },
            Encoding = call.Get(encoding) is { } name ? TextSource.Named(name) : null,
        };

    /// <param name="call">The call.</param>
    /// <param name="fallbacks">Settings for fields that the input has no column for.</param>
    public Input Read(Call call, IEnumerable<string>? fallbacks = null)
    {
        var options = Options(call);
        string? path = call.Get(file) ?? (options.Settings.Count == 0 && !call.Terminal.InputIsTyped ? "-" : null);
        Call.Refuse(
            path is null && options.Settings.Count == 0,
            "Give a file, - for standard input, or fields with --set. See --help."
        );
        Call.Refuse(path is ['-', _, ..] && !File.Exists(path), $"{path} is not an option. See --help.");
        var input = path is null
            ? Input.Of(options)
            : Input.Read(call.Open(path), Call.NameOf(path), options, call.Warn);
        input = fallbacks is null
            ? input
            : input.With(
                [
                    .. fallbacks.Where(setting =>
                        input.Columns.All(column => column.Field != Settings.Parse(setting).Field)
                    ),
                ],
                '.'
            );
        input = call.Get(items) is { Length: > 0 } names ? input.Only(names) : input;
        if (
            path is null
            && !call.Terminal.InputIsTyped
            && Fields.All.Any(field => field.Required && input.Columns.All(column => column.Field != field))
        )
        {
            call.Warn("with --set, standard input is read only if FILE is -.");
        }

        call.HasNoItems = input.Preview.Count == 0;
        return input;
    }
}
