using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Adds up the time that items need on each line. Every item is planned as if it had its line to itself.</summary>
public sealed class LineLoads
{
    /// <summary>A column with more names than this holds something else, and would only fill the memory.</summary>
    private const int MostLines = 100_000;

    private readonly OrderedDictionary<string, Sum> lines = new(SameLabel.Comparer);

    public void Add(string line, double load)
    {
        if (lines.TryGetValue(line, out var sum) || lines.Count < MostLines)
        {
            lines[line] = new((sum?.Items ?? 0) + 1, (sum?.Load ?? 0) + load);
        }
    }

    public IEnumerable<string> Overloads() =>
        lines.Count == 0
            ? []
            : lines
                .Where(line => line.Value is { Items: > 1, Load: > 1 + 1e-9 })
                .Select(line =>
                    $"Line {Words.Quote(line.Key)} is overloaded: its {Words.Count(line.Value.Items)} items need {Words.Percent(line.Value.Load, 4)} of its time, so their plans cannot all be kept."
                );

    /// <summary>What to know about the dates of items that share a line, or null if none do.</summary>
    public string? Overlaps() =>
        lines.Where(line => line.Value.Items > 1).Select(line => line.Key).ToList() is { Count: > 0 } shared
            ? $"Items that share a line are scheduled apart, so runs on {Reading.Headers.Quoted(shared, most: 5)} may overlap. Where they do, move one earlier."
            : null;

    /// <summary>The loads in a sentence, or null if no item names a line.</summary>
    public string? Describe() =>
        lines.Count == 0
            ? null
            : $"Load by line: {string.Join(", ", lines.Take(20).Select(line => $"{line.Key} {Words.Percent(line.Value.Load)}"))}{(lines.Count > 20 ? ", ..." : ".")}";

    public Sheet? ToSheet() =>
        lines.Count == 0
            ? null
            : new(
                "Lines",
                [
                    new("line", Width: 24),
                    new("items", Look.Count),
                    new("utilisation", Look.Share),
                    new("warning", Width: 14),
                ],
                lines.Select(line =>
                    new object?[]
                    {
                        line.Key,
                        line.Value.Items,
                        line.Value.Load,
                        line.Value.Load > 1 + 1e-9 ? "overloaded" : null,
                    }
                )
            );

    private sealed record Sum(long Items, double Load);
}
