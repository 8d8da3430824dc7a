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

    private double Seconds => Stopwatch.GetElapsedTime(start).TotalSeconds;

    private bool IsDue => terminal.ErrorIsShown && Seconds >= nextUpdate;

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
            bool isDue = IsDue;
            if (isDue || SharesScreen)
            {
                Erase();
            }

            writeResults();
            if (isDue)
            {
                Show(Describe(done, expected));
            }
        }
    }

    /// <summary>Updates the bar of a single long task, if that is due. Several threads may call it at once.</summary>
    /// <param name="share">The share of the task that is done, from 0 to 1.</param>
    /// <param name="remark">
    /// Gives the words behind the bar. It is called only for an update, on one thread at a time.
    /// </param>
    public void Advance(double share, Func<string> remark)
    {
        lock (screenLock)
        {
            if (IsDue)
            {
                string line = Bar(share, remark());
                Erase();
                Show(line);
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

        return Bar(Math.Min(1, (double)done / expected.Value), count);
    }

    private static string Bar(double share, string remark)
    {
        string bar = new string('#', (int)(share * Width)).PadRight(Width);
        int percent = (int)(100 * share);
        return $"[{bar}] {percent, 3}%  {remark}";
    }

    private void Show(string line)
    {
        nextUpdate = Seconds + SecondsBetweenUpdates;
        shownLine = line;
        terminal.Show(line);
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
