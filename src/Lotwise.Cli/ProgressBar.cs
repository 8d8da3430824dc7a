using System.Diagnostics;
using Lotwise.Model;

namespace Lotwise.Cli;

/// <summary>
/// A line on standard error that shows how far a long run is, if that is a terminal. It steps aside for messages and results.
/// </summary>
internal sealed class ProgressBar(Terminal terminal) : IDisposable
{
    private const int Width = 30;

    private readonly Lock gate = new();
    private readonly long start = Stopwatch.GetTimestamp();
    private double nextUpdate = 0.3;
    private string line = "";

    /// <summary>Whether results go to the same screen.</summary>
    public bool SharesScreen { get; set; }

    public void Say(string message)
    {
        lock (gate)
        {
            Erase();
            terminal.Say(message);
        }
    }

    /// <summary>Writes results, and shows how many items are done, of about how many if that is known.</summary>
    public void Advance(long done, long? items, Action write)
    {
        lock (gate)
        {
            double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            bool isDue = terminal.ErrorIsShown && seconds >= nextUpdate;
            if (isDue || SharesScreen)
            {
                Erase();
            }

            write();
            if (isDue)
            {
                nextUpdate = seconds + 0.1;
                line = $"{Words.Count(done, "item", "items")} done";
                if (items is { } total)
                {
                    double share = Math.Min(1, (double)done / total);
                    line = $"[{new string('#', (int)(share * Width)), -Width}] {(int)(100 * share), 3}%  {line}";
                }

                terminal.Show(line);
            }
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            Erase();
        }
    }

    private void Erase()
    {
        if (line != "")
        {
            terminal.Show($"\r{new string(' ', line.Length)}\r");
            line = "";
        }
    }
}
