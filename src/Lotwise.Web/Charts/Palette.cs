namespace Lotwise.Web.Charts;

/// <summary>The colours of Okabe and Ito (2008), which stay apart with any kind of colour blindness, and in print with their patterns.</summary>
internal static class Palette
{
    public const string Blue = "#0072B2",
        Orange = "#E69F00",
        Green = "#009E73",
        Pink = "#CC79A7",
        Sky = "#56B4E9",
        Red = "#D55E00",
        Yellow = "#F0E442",
        Grey = "#8A94A0";

    private static readonly string[] Colours = [Blue, Orange, Green, Pink, Sky, Red, Yellow];

    public static int Count => Colours.Length;

    /// <summary>Yellow is too faint for a line.</summary>
    public static string Line(int index) => Colours[index % (Count - 1)];

    /// <summary>The fill of one of several classes. Once the colours are used up, they come again with a pattern.</summary>
    public static object Fill(int index) => Fill(Colours[index % Count], index < Count ? "" : "/");

    public static object Fill(string color, string shape = "") =>
        new
        {
            color,
            pattern = new
            {
                shape,
                fillmode = "overlay",
                fgcolor = "#ffffff",
                fgopacity = 0.45,
                size = 7,
                solidity = 0.25,
            },
        };
}
