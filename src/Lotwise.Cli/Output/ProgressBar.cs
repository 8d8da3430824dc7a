using System.Diagnostics;
using Lotwise.Model;

namespace Lotwise.Cli.Output;

/// <summary>
/// A line on standard error that shows how far a long run is, if standard error is a screen. The line is erased before
/// a message or a result is written there.
/// </summary>
internal sealed class ProgressBar(Terminal terminal) : IDisposable
{
    private const int Width = 30;

    /// <summary>A run that is shorter than this shows no bar.</summary>
    private const double SecondsBeforeFirstUpdate = 0.3;
    private const double SecondsBetweenUpdates = 0.1;

    private readonly Lock screenLock = new();
    private readonly long start = Stopwatch.GetTimestamp();
    private double nextUpdate = SecondsBeforeFirstUpdate;
    private string shownLine = "";

    /// <summary>Whether results go to the same screen.</summary>
    public bool SharesScreen { get; set; }

    /// <summary>Writes a line to standard error.</summary>
    public void Say(string message)
    {
        lock (screenLock)
        {
            Erase();
            terminal.Say(message);
        }
    }

    /// <summary>Writes some results, and then updates the bar if that is due.</summary>
    /// <param name="done">The items that are done.</param>
    /// <param name="expected">About how many items there are, or null if that is not known.</param>
    /// <param name="writeResults">Writes the results.</param>
    public void Advance(long done, long? expected, Action writeResults)
    {
        lock (screenLock)
        {
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            bool isDue = terminal.ErrorIsShown && seconds >= nextUpdate;
            if (isDue || SharesScreen)
            {
                Erase();
            }

            writeResults();
            if (isDue)
            {
                nextUpdate = seconds + SecondsBetweenUpdates;
                shownLine = Describe(done, expected);
                terminal.Show(shownLine);
            }
        }
    }

    /// <summary>Erases the bar. Messages can still be written afterwards.</summary>
    public void Dispose()
    {
        lock (screenLock)
        {
            Erase();
        }
    }

    private static string Describe(long done, long? expected)
    {
        string count = $"{Words.Count(done, "item", "items")} done";
        if (expected is null)
        {
            return count;
        }

        double share = Math.Min(1, (double)done / expected.Value);
        string bar = new string('#', (int)(share * Width)).PadRight(Width);
        int percent = (int)(100 * share);
        return $"[{bar}] {percent, 3}%  {count}";
    }

    private void Erase()
    {
        if (shownLine == "")
        {
            return;
        }

        string blanks = new(' ', shownLine.Length);
        terminal.Show($"\r{blanks}\r");
        shownLine = "";
    }
}
