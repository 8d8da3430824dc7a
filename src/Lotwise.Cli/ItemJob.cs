using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Jobs;
using Lotwise.Model;

namespace Lotwise.Cli;

/// <summary>Takes an input's rows through the planner to the output, and tells standard error what needs attention.</summary>
internal sealed class ItemJob(Call call, Input input, JobRunner solver)
{
    private const int MostProblems = 20,
        MostWarnings = 10;

    private readonly Tally tally = new();

    /// <summary>Whether to tell standard error about problems, warnings and the summary, as the output will not be on view.</summary>
    public bool Reports { get; init; }

    /// <summary>Whether the costs and loads of the results add up to something, which those of a study do not.</summary>
    public bool HasTotals { get; init; } = true;

    /// <returns>The exit code.</returns>
    public int Run(IResultWriter writer, int threads)
    {
        using (writer)
        {
            using (call.Progress)
            {
                new Pipeline<Row, Piece>(
                    input.Rows,
                    (row, index, piece, cancellation) => Solve(writer, row, index, piece, cancellation),
                    piece => Deliver(writer, piece)
                ).Run(Math.Min(threads, input.Preview.Count), call.Cancellation);
            }

            writer.Finish(tally);
        }

        if (Reports && HasTotals && input.IsList && (tally.Items > 1 || tally.WithoutPlan > 0))
        {
            bool isCut = tally.WithoutPlan > MostProblems || tally.Warnings > MostWarnings;
            call.Progress.Say(tally + (isCut ? " Only the first messages are above; the output has all." : ""));
        }

        foreach (var overload in tally.LineWarnings.Take(HasTotals ? MostProblems : 0))
        {
            call.Warn(overload.Message);
        }

        return tally.WithoutPlan > 0 ? ExitCode.SomeUnplanned : ExitCode.AllPlanned;
    }

    private void Solve(IResultWriter writer, Row row, long index, Piece piece, CancellationToken cancellation)
    {
        var outcome = solver.Run(row, index, cancellation);
        writer.Prepare(piece.Draft, outcome);
        string? warning = Words.Join(
            outcome.Schedule is { } schedule ? EventWords.Shortage(schedule)?.ToString() : null,
            outcome.Result.Warning
        );
        piece.Entries.Add(Tally.Entry.Of(outcome, warning is null ? null : input.Place(row) + warning));
        if (Reports && outcome.Schedule is { } only && input.Preview.Count == 1)
        {
            call.Progress.Say(
                string.Join(
                    ' ',
                    [
                        $"The schedule costs {Words.Money(only.Cost)}, and the ideal cycle {Words.Money(only.Cycle.Cost)}.",
                        .. only.Notes,
                    ]
                )
            );
        }
    }

    private void Deliver(IResultWriter writer, Piece piece)
    {
        foreach (var entry in piece.Entries)
        {
            tally.Add(entry);
            if (
                Reports
                && entry is { Status: Status.Invalid or Status.Infeasible, Message: { } message }
                && tally.WithoutPlan <= MostProblems
            )
            {
                call.Progress.Say(message);
            }

            if (Reports && entry.Warning is { } warning && tally.Warnings <= MostWarnings)
            {
                call.Warn(warning);
            }
        }

        call.Progress.Advance(tally.Items, input.EstimatedRows, () => writer.Write(piece.Draft));
        piece.Entries.Clear();
    }

    /// <summary>The output of some consecutive rows.</summary>
    private sealed class Piece
    {
        public Draft Draft { get; } = new();

        public List<Tally.Entry> Entries { get; } = [];
    }
}
