using System.Text;
using System.Text.Json;
using Lotwise.Cli;
using Lotwise.Files.Reading;

namespace Lotwise.Tests.Support;

/// <summary>What a run of the command line gave.</summary>
internal sealed record Ran(int Code, string Output, string Errors)
{
    public byte[] Bytes { get; init; } = [];

    public JsonElement Json => JsonElement.Parse(Output);

    public List<Dictionary<string, string>> Csv =>
        CsvRecords.Read(new StringReader(Output), ',').Select(record => record.Cells).ToList()
            is [var header, .. var rows]
            ? rows.ConvertAll(row => header.Zip(row).ToDictionary())
            : [];

    public bool Equals(Ran? other) => (Code, Output, Errors) == (other?.Code, other?.Output, other?.Errors);

    public override int GetHashCode() => Code;

    public override string ToString() => $"{Code}\n{Errors}\n{Output}";
}

/// <summary>Runs the command line in this process, with a folder of its own for files.</summary>
public sealed class Tool : IDisposable
{
    public const string Header =
        "item,demand,production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost";

    /// <summary>Braglia and Zavanella's example, without its item.</summary>
    public const string Values = "1000,3200,400,25,4,5";

    public const double Cost = 2034.852575;

    public DirectoryInfo Folder { get; } = Directory.CreateTempSubdirectory("lotwise-test-");

    public static string Example(string name) => Path.Combine(Benchmarks.Cases.Root, "examples", name);

    public string Save(string name, string text)
    {
        string path = Path.Combine(Folder.FullName, name);
        File.WriteAllText(path, text);
        return path;
    }

    public void Dispose() => Folder.Delete(recursive: true);

    internal static List<Scenario> ReadAll(string table) => ReadAll(Encoding.UTF8.GetBytes(table));

    internal static List<Scenario> ReadAll(byte[] file)
    {
        var input = Input.Read(new MemoryStream(file), "file", new(), _ => { });
        var reader = new ScenarioReader(input.Columns);
        return
        [
            .. input.Rows.Select(row =>
                reader.Read(row, out var remarks)
                ?? throw new InvalidDataException(string.Join(' ', Remark.Problems(remarks)))
            ),
        ];
    }

    internal static Ran Run(params string[] args) => Pipe("", args);

    internal static Ran Solve(string input, params string[] args) => Pipe(input, ["solve", "-", .. args]);

    internal static Ran Pipe(string input, string[] args) => Pipe(Encoding.UTF8.GetBytes(input), args);

    internal static Ran Pipe(byte[] input, string[] args, CancellationToken cancellation = default)
    {
        using MemoryStream output = new(),
            errors = new();
        int code = App.Run(args, new(() => new MemoryStream(input), () => output, () => errors), cancellation);
        return new(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()))
        {
            Bytes = output.ToArray(),
        };
    }
}
