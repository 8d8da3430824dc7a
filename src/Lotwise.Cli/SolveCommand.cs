using System.CommandLine;
using System.Globalization;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Scenarios;

namespace Lotwise.Cli;

/// <summary><c>lotwise solve</c>: its options, and what they mean for reading, solving and writing.</summary>
internal sealed class SolveCommand : Command
{
    private const int MostThreads = 256;

    private readonly Argument<string?> file = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "A JSON scenario, a list of them, or a CSV table with an item per row; - for standard input.",
    };

    private readonly Option<string[]> settings = new("--set") { HelpName = "field=value", Description = "Gives a field this value for every item. Repeatable; field= clears it." };
    private readonly Option<string?> format = Text("--format", "table|json|csv", "How to write the results. The default follows the extension of -o, and is otherwise table.");
    private readonly Option<string?> output = new("--output", "-o") { HelpName = "FILE", Description = "Writes to this file, which is replaced whole or not at all." };
    private readonly Option<string?> plan = Text("--plan", "RESULT", "Prices the plan of a saved JSON result, and tells how far it is from the best.");
    private readonly Option<bool> explain = new("--explain") { Description = "Tells what was searched, which bound closed the rest, and the nearest alternatives." };
    private readonly Option<string?> threads = Text("--threads", "N", "Items to solve at once. The default is all cores; results do not depend on it.");
    private readonly Option<string?> workLimit = Text("--work-limit", "STEPS", "Steps per item before settling for the best plan and a bound. The default, 40000000, takes about 2 s.");
    private readonly Option<string?> decimalMark = Text("--decimal", "point|comma", "The decimal mark, where a table's numbers do not show it.");
    private readonly Option<string?> encoding = Text("--encoding", "NAME", "The encoding of a file that is not Unicode, such as windows-1252.");

    public SolveCommand()
        : base("solve", "Finds each item's cheapest plan.")
    {
        Add(file);
        foreach (var option in new Option[] { settings, format, output, plan, explain, threads, workLimit, decimalMark, encoding })
        {
            Add(option);
        }
    }

    public static string FieldHelp() => "Fields, for JSON keys, table headers and --set:\n"
        + string.Concat(Fields.All.Select(field => $"  {field.Name,-30} {field.Symbol,-4} {field.Help}\n"))
        + "A chain needs the six fields from demand to buyer_holding_cost. Material takes the next two, and returns the four after them.\n";

    public int Run(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        string[] set = parsed.GetValue(settings) ?? [];
        string? path = parsed.GetValue(file) ?? (set.Length == 0 && !terminal.InputIsTyped ? "-" : null);
        string? target = parsed.GetValue(output) is "-" ? null : parsed.GetValue(output), planPath = parsed.GetValue(plan);
        string kind = Choice(parsed, format, "table", "json", "csv") ?? FormatOf(target);
        char? mark = Choice(parsed, decimalMark, "point", "comma") switch { null => null, "point" => '.', _ => ',' };
        int workers = (int)Math.Min(MostThreads, Count(parsed, threads) ?? Environment.ProcessorCount);
        var options = new SolveOptions { Explain = parsed.GetValue(explain) };
        options = Count(parsed, workLimit) is { } steps ? options with { WorkLimit = steps } : options;

        Refuse(path is null && set.Length == 0, "Give a file to solve, - for standard input, or fields with --set. See 'lotwise solve --help'.");
        Refuse(path is ['-', _, ..] && !File.Exists(path), $"{path} is not an option. See 'lotwise solve --help'.");
        Refuse(path == "-" && planPath == "-", "Standard input cannot be both the scenario and the plan. Give one as a file.");
        Refuse(options.Explain && kind == "csv", "--explain does not fit in a CSV row. Use --format table or json.");
        Refuse(OutputFile.IsSame(target, path) || OutputFile.IsSame(target, planPath), $"-o {target} would replace an input. Choose another name.");

        var progress = new ProgressBar(terminal) { SharesScreen = target is null && terminal.OutputIsShown };
        void Warn(string warning) => progress.Say($"lotwise: {warning}");
        using var planStream = planPath is null ? null : Open(planPath, terminal);
        var plans = planStream is null ? null : new SavedPlans(planStream, NameOf(planPath), Warn);
        using var stream = path is null ? null : Open(path, terminal);
        var reading = new ReadOptions(parsed.GetValue(encoding) is { } name ? TextSource.Named(name) : null, mark);
        var input = (stream is null ? Input.Blank : Input.Read(stream, NameOf(path), reading, Warn)).With(set, mark);
        if (path is null && !terminal.InputIsTyped && Fields.All.Any(field => field.Required && input.Columns.All(column => column.Field != field)))
        {
            Warn("with --set, standard input is read only if FILE is -.");
        }

        IResultFormat writer = kind switch
        {
            "json" => new JsonFormat(input.Columns, isList: input.RowWord is not null),
            "csv" => new CsvFormat(input.Columns),
            _ => input.Preview.Count == 1 || options.Explain ? new AdviceFormat(isPricing: plans is not null) : new TableFormat(input),
        };
        using var outputFile = target is null ? null : new OutputFile(target);
        var job = new SolveJob(input, plans, options, writer, progress) { Reports = kind != "table" || target is not null };
        var tally = job.Run(outputFile?.Stream ?? terminal.OpenOutput(), workers, cancellation);
        outputFile?.Commit();
        return tally.WithoutPlan > 0 ? ExitCode.SomeUnplanned : ExitCode.AllPlanned;
    }

    private static Option<string?> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static string? Choice(ParseResult parsed, Option<string?> option, params string[] choices)
    {
        string? value = parsed.GetValue(option)?.ToLowerInvariant();
        return value is null || choices.Contains(value) ? value
            : throw new UnreadableException($"{option.Name} is {Words.Quote(value)}. Enter {Words.List(choices, "or")}.");
    }

    private static long? Count(ParseResult parsed, Option<string?> option) => parsed.GetValue(option) is not { } text ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double count) && count >= 1 && double.IsInteger(count)
        ? (long)Math.Min(count, 1e18)
        : throw new UnreadableException($"{option.Name} is {Words.Quote(text)}. Enter a whole number, 1 or more.");

    private static string FormatOf(string? target) => Path.GetExtension(target)?.ToLowerInvariant() switch
    {
        ".json" => "json",
        ".csv" => "csv",
        ".xlsx" or ".xls" or ".ods" or ".tsv" =>
            throw new UnreadableException($"-o {target}: this version writes no workbooks or tab-separated files. Write a .csv file, which spreadsheets open."),
        _ => "table",
    };

    private static string NameOf(string? path) => path is null or "-" ? "standard input" : path;

    private static Stream Open(string path, Terminal terminal)
    {
        Refuse(Directory.Exists(path), $"{path} is a folder. Give a CSV or JSON file.");
        Refuse(path != "-" && !File.Exists(path), $"There is no file '{path}'. Check its name and folder.");

        // A spreadsheet may have the file open.
        return path == "-" ? terminal.OpenInput() : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
    }

    private static void Refuse(bool condition, string message)
    {
        if (condition)
        {
            throw new UnreadableException(message);
        }
    }
}
