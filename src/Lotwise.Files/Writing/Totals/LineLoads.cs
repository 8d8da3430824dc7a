using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>
/// Adds up the time that items need on each line. Every cycle is planned as if it had its line to itself, so only
/// these sums show whether the cycles fit together.
/// </summary>
public sealed class LineLoads
{
    /// <summary>A column with more names than this holds something else, and would only fill the memory.</summary>
    private const int MostLines = 100_000;

    private const int MostLinesDescribed = 20;

    /// <summary>All of a line's time, with room for the rounding of a sum.</summary>
    private const double FullLoad = 1 + 1e-9;

    private readonly OrderedDictionary<string, Line> lines = new(SameLabel.Comparer);

    /// <summary>Adds an item that needs some share of a line's time.</summary>
    public void Add(string name, double load)
    {
        if (!lines.TryGetValue(name, out var line))
        {
            if (lines.Count >= MostLines)
            {
                return;
            }

            line = new(name);
            lines.Add(name, line);
        }

        line.Items++;
        line.Load += load;
    }

    /// <summary>A warning for each line whose items together need more time than it has.</summary>
    public IEnumerable<Diagnostic> Overloads()
    {
        foreach (var line in lines.Values)
        {
            if (line.IsShared && line.IsOverloaded)
            {
                yield return Overload(line);
            }
        }
    }

    /// <summary>The loads in a sentence, or null if no item names a line.</summary>
    public string? Describe()
    {
        if (lines.Count == 0)
        {
            return null;
        }

        var loads = lines.Values.Take(MostLinesDescribed).Select(line => $"{line.Name} {Words.Percent(line.Load)}");
        string ending = lines.Count > MostLinesDescribed ? ", ..." : ".";
        return $"Load by line: {string.Join(", ", loads)}{ending}";
    }

    /// <summary>The loads as a sheet of a workbook, or null if no item names a line.</summary>
    public Sheet? ToSheet()
    {
        if (lines.Count == 0)
        {
            return null;
        }

        SheetColumn[] columns =
        [
            new("line", Width: 24),
            new("items", Look.Count),
            new("utilisation", Look.Share),
            new("warning", Width: 14),
        ];
        return new("Lines", columns, lines.Values.Select(SheetRow));
    }

    private static object?[] SheetRow(Line line) =>
        [line.Name, line.Items, line.Load, line.IsOverloaded ? "overloaded" : null];

    private static Diagnostic Overload(Line line)
    {
        string name = Words.Quote(line.Name);
        string need = $"its {Words.Count(line.Items)} items need {Words.Percent(line.Load, 4)} of its time";
        return new Diagnostic(
            "line-overloaded",
            $"Line {name} is overloaded: {need}, so their plans cannot all be kept."
        )
            .About(Fields.Line)
            .WithValue("line", line.Name)
            .WithValue("items", line.Items)
            .WithValue("load", line.Load);
    }

    /// <summary>The sums of one line, under the name that its first item gave it.</summary>
    private sealed class Line(string name)
    {
        public string Name => name;

        public long Items { get; set; }

        public double Load { get; set; }

        public bool IsShared => Items > 1;

        public bool IsOverloaded => Load > FullLoad;
    }
}
