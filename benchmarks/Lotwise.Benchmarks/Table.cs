using Lotwise.Model;

namespace Lotwise.Benchmarks;

/// <summary>Prints Markdown tables row by row, as they are measured, and words the figures in them.</summary>
internal static class Table
{
    private const int DigitsOfTime = 3;
    private const int DigitsOfPercentage = 2;

    /// <summary>Starts a table whose first column names the rows, and whose other columns hold figures.</summary>
    public static void Header(params string[] titles) => Header(titles, endsWithText: false);

    /// <summary>Starts a table whose last column may hold text too. Figures are aligned to the right.</summary>
    public static void Header(string[] titles, bool endsWithText)
    {
        Row(titles);
        string middleColumns = string.Concat(Enumerable.Repeat("--:|", titles.Length - 2));
        string lastColumn = endsWithText ? "---|" : "--:|";
        Console.WriteLine($"|---|{middleColumns}{lastColumn}");
    }

    public static void Row(params string[] cells)
    {
        var padded = cells.Select(cell => cell == "" ? " " : $" {cell} ");
        Console.WriteLine($"|{string.Join('|', padded)}|");
    }

    public static string Time(double seconds) =>
        seconds switch
        {
            >= 1 => $"{seconds:0.0#} s",
            >= 1e-3 => $"{Words.Rounded(seconds * 1e3, DigitsOfTime)} ms",
            _ => $"{Words.Rounded(seconds * 1e6, DigitsOfTime)} µs",
        };

    public static string Percent(double share) => Words.Percent(share, DigitsOfPercentage);

    /// <summary>A difference as a share, with its sign and two decimals. It is blank if there is none.</summary>
    public static string SignedPercent(double? share) => $"{share:+0.00%;-0.00%;0.00%}";

    public static string Memory(long bytes) => $"{bytes / 1e6:0} MB";
}
