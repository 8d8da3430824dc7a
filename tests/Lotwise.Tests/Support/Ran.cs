using System.Text.Json;
using Lotwise.Files.Reading;

namespace Lotwise.Tests.Support;

/// <summary>What a run of the command line gave.</summary>
/// <param name="Code">Its exit code.</param>
/// <param name="Output">Its standard output, as text.</param>
/// <param name="Errors">Its standard error.</param>
internal sealed record Ran(int Code, string Output, string Errors)
{
    /// <summary>The output as it was written, for a format that is not text.</summary>
    public byte[] Bytes { get; init; } = [];

    /// <summary>The output, read as JSON.</summary>
    public JsonElement Json => JsonElement.Parse(Output);

    /// <summary>The output, read as CSV. Each row has its cells under their headers.</summary>
    public List<Dictionary<string, string>> Csv
    {
        get
        {
            var records = CsvRecords.Read(new StringReader(Output), ',').Select(record => record.Cells).ToList();
            if (records.Count == 0)
            {
                return [];
            }

            string[] header = records[0];
            return [.. records.Skip(1).Select(cells => header.Zip(cells).ToDictionary())];
        }
    }

    /// <summary>Two runs are the same if they read the same. A record would compare the arrays by reference.</summary>
    public bool Equals(Ran? other) =>
        other is not null && Code == other.Code && Output == other.Output && Errors == other.Errors;

    public override int GetHashCode() => Code;

    public override string ToString() => $"{Code}\n{Errors}\n{Output}";
}
