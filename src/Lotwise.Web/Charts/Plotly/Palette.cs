namespace Lotwise.Web.Charts.Plotly;

/// <summary>
/// The colours of Okabe and Ito (2008). They stay apart with any kind of colour blindness, and with their patterns
/// they stay apart in print too.
/// </summary>
internal static class Palette
{
    public const string Blue = "#0072B2";
    public const string Orange = "#E69F00";
    public const string Green = "#009E73";
    public const string Pink = "#CC79A7";
    public const string Sky = "#56B4E9";
    public const string Red = "#D55E00";
    public const string Yellow = "#F0E442";
    public const string Grey = "#8A94A0";
    public const string Black = "#000000";
    public const string White = "#ffffff";

    private static readonly string[] Colours = [Blue, Orange, Green, Pink, Sky, Red, Yellow];

    /// <summary>How many classes can have a colour of their own.</summary>
    public static int Count => Colours.Length;

    /// <summary>The colour of one of several lines. The last colour, yellow, is too faint for a line.</summary>
    public static string Line(int index) => Colours[index % (Count - 1)];

    /// <summary>
    /// The fill of one of several classes. Once the colours are used up, they come again with stripes.
    /// </summary>
    public static object Fill(int index)
    {
        string color = Colours[index % Count];
        return index < Count ? Solid(color) : Striped(color);
    }

    public static object Solid(string color) => Patterned(color, shape: "");

    public static object Striped(string color) => Patterned(color, shape: "/");

    public static object CrossHatched(string color) => Patterned(color, shape: "x");

    /// <summary>A fill with a thin outline in its own colour, so that the shortest bar can still be seen.</summary>
    public static object NeverTooThin(string color, bool isStriped) =>
        Patterned(color, shape: isStriped ? "/" : "", outline: new { color, width = 0.5 });

    private static object Patterned(string color, string shape, object? outline = null)
    {
        var pattern = new
        {
            shape,
            fillmode = "overlay",
            fgcolor = White,
            fgopacity = 0.45,
            size = 7,
            solidity = 0.25,
        };
        return new
        {
            color,
            pattern,
            line = outline,
        };
    }
}
