using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Jobs;

namespace Lotwise.Cli;

/// <summary>
/// Runs a job on each row of an input as it is read, and writes the outcomes in input order. It also tells standard
/// error what needs attention.
/// </summary>
internal sealed class ItemProcessor(Invocation invocation, Input input, JobRunner runner)
{
    /// <summary>Standard error gets only the first messages of each kind. The output has all of them.</summary>
    private const int MostProblems = 20;
    private const int MostWarnings = 10;

    private readonly Tally tally = new();

    /// <summary>
    /// Whether problems, warnings and the summary also go to standard error. That is needed if the user is not reading
    /// the output itself.
    /// </summary>
    public bool ShowsMessages { get; init; }

    /// <summary>Whether the costs and loads of the results add up to something. Those of a study do not.</summary>
    public bool HasTotals { get; init; } = true;

    /// <summary>Processes all rows, disposes of the writer, and returns the <see cref="ExitCode"/>.</summary>
    public int Run(IResultWriter writer, int threads)
    {
        using (writer)
        {
            ProcessRows(writer, threads);
            writer.Finish(tally);
        }

        if (HasTotals)
        {
            ShowSummary();
            ShowLineWarnings();
        }

        return tally.WithoutPlan > 0 ? ExitCode.SomeUnplanned : ExitCode.AllPlanned;
    }

    private void ProcessRows(IResultWriter writer, int threads)
    {
        var pipeline = new Pipeline<Row, Chunk>(
            input.Rows,
            (rows, firstIndex, chunk, cancellation) =>
                Add(runner.RunAll(rows, firstIndex, cancellation), chunk, writer),
            chunk => Deliver(chunk, writer)
        );

        // Disposing of the progress bar erases it.
        using (invocation.Progress)
        {
            pipeline.Run(Math.Min(threads, input.Preview.Count), invocation.Cancellation);
        }
    }

    /// <summary>Drafts the output of some items. This happens on several threads at once.</summary>
    private void Add(Outcome[] outcomes, Chunk chunk, IResultWriter writer)
    {
        foreach (ref readonly var outcome in outcomes.AsSpan())
        {
            writer.Prepare(chunk.Draft, outcome);
            chunk.Entries.Add(Tally.Entry.Of(outcome, WarningOf(outcome)));
        }
    }

    /// <summary>An item's warnings, after its place in the input. Null if it has none.</summary>
    private string? WarningOf(in Outcome outcome) =>
        outcome.Result.Warning is { } warning ? input.Place(outcome.Row) + warning : null;

    /// <summary>Counts and writes a chunk, and leaves it empty. This happens in input order.</summary>
    private void Deliver(Chunk chunk, IResultWriter writer)
    {
        foreach (var entry in chunk.Entries)
        {
            tally.Add(entry);
            if (ShowsMessages)
            {
                ShowMessages(entry);
            }
        }

        invocation.Progress.Advance(tally.Items, input.EstimatedRows, () => writer.Write(chunk.Draft));
        chunk.Entries.Clear();
    }

    private void ShowMessages(Tally.Entry entry)
    {
        bool hasNoPlan = entry.Status is Status.Invalid or Status.Infeasible;
        if (hasNoPlan && entry.Message is not null && tally.WithoutPlan <= MostProblems)
        {
            invocation.Progress.Say(entry.Message);
        }

        if (entry.Warning is not null && tally.Warnings <= MostWarnings)
        {
            invocation.Warn(entry.Warning);
        }
    }

    private void ShowSummary()
    {
        bool isWorthSumming = input.IsList && (tally.Items > 1 || tally.WithoutPlan > 0);
        if (!ShowsMessages || !isWorthSumming)
        {
            return;
        }

        string summary = tally.ToString();
        if (tally.Proven > 0)
        {
            summary += $" {ProofCoverage.OfList}";
        }

        if (tally.WithoutPlan > MostProblems || tally.Warnings > MostWarnings)
        {
            summary += " Only the first messages are above; the output has all.";
        }

        invocation.Progress.Say(summary);
    }

    private void ShowLineWarnings()
    {
        foreach (var warning in tally.LineWarnings.Take(MostProblems))
        {
            invocation.Warn(warning);
        }
    }

    /// <summary>The output of some consecutive rows, and what the tally needs to know of them.</summary>
    private sealed class Chunk
    {
        public Draft Draft { get; } = new();

        public List<Tally.Entry> Entries { get; } = [];
    }
}
