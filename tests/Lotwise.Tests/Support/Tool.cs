using System.Text;
using Lotwise.Cli;
using Lotwise.Files.Reading;

namespace Lotwise.Tests.Support;

/// <summary>Runs the command line in this process. An instance has a folder of its own for a test's files.</summary>
public sealed class Tool : IDisposable
{
    /// <summary>The header of a table with an item and the six essential fields.</summary>
    public const string Header =
        "item,demand,production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost";

    /// <summary>Braglia and Zavanella's example, as a row under <see cref="Header"/> without its item.</summary>
    public const string Values = "1000,3200,400,25,4,5";

    /// <summary>What the best plan for <see cref="Values"/> costs.</summary>
    public const double Cost = 2034.852575;

    public DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("lotwise-test-");

    /// <summary>The path of one of the repository's example files.</summary>
    public static string Example(string name) => Path.Combine(Benchmarks.Cases.Root, "examples", name);

    /// <summary>A table that has many items with <see cref="Values"/>.</summary>
    public static string TableOf(int rows) =>
        $"{Header}\n{string.Concat(Enumerable.Range(1, rows).Select(row => $"a{row},{Values}\n"))}";

    /// <summary>Saves a file in the <see cref="Folder"/>, and returns its path.</summary>
    public string Save(string name, string text)
    {
        string path = Path.Combine(Folder.FullName, name);
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Folder.Delete(recursive: true);

    /// <summary>The scenarios of a table, all of which must be readable.</summary>
    internal static List<Scenario> ReadAll(string table) => ReadAll(Encoding.UTF8.GetBytes(table));

    /// <summary>The scenarios of a file, all of which must be readable.</summary>
    internal static List<Scenario> ReadAll(byte[] file)
    {
        var input = Input.Read(new MemoryStream(file), "file", new(), _ => { });
        var reader = input.CreateReader();
        return [.. input.Rows.Select(row => ReadOrThrow(reader, row))];
    }

    /// <summary>Runs a command with nothing on standard input.</summary>
    internal static Ran Run(params string[] args) => Pipe("", args);

    /// <summary>Solves a text, which is given on standard input.</summary>
    internal static Ran Solve(string input, params string[] args) => Pipe(input, ["solve", "-", .. args]);

    /// <summary>Runs a command with a text on standard input.</summary>
    internal static Ran Pipe(string input, string[] args) => Pipe(Encoding.UTF8.GetBytes(input), args);

    /// <summary>Runs a command with a file on standard input.</summary>
    internal static Ran Pipe(byte[] input, string[] args, CancellationToken cancellation = default)
    {
        using var output = new MemoryStream();
        using var errors = new MemoryStream();
        var terminal = new Terminal(() => new MemoryStream(input), () => output, () => errors);

        int code = App.Run(args, terminal, cancellation);

        byte[] written = output.ToArray();
        string said = Encoding.UTF8.GetString(errors.ToArray());
        return new(code, Encoding.UTF8.GetString(written), said) { Bytes = written };
    }

    private static Scenario ReadOrThrow(ScenarioReader reader, Row row)
    {
        var scenario = reader.Read(row, out var remarks);
        return scenario ?? throw new InvalidDataException(string.Join(' ', Remark.Problems(remarks)));
    }
}
