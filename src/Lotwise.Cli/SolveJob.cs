using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Scenarios;

namespace Lotwise.Cli;

/// <summary>Takes an input's rows through the planner to the output.</summary>
internal sealed class SolveJob(Input input, SavedPlans? plans, SolveOptions options, IResultFormat format, ProgressBar progress)
{
    private const int MostReports = 20;

    private readonly ScenarioReader reader = new(input.Columns);
    private readonly Tally tally = new();

    /// <summary>Whether to tell standard error about items without a plan, and the summary, as the output will not be on view.</summary>
    public bool Reports { get; init; }

    public Tally Run(Stream output, int workers, CancellationToken cancellation)
    {
        var text = new TextBuffer();
        format.Begin(text);
        output.Write(text.Bytes.WrittenSpan);
        using (progress)
        {
            new Pipeline<Row, Piece>(input.Rows, Solve, piece => Deliver(piece, output)).Run(Math.Min(workers, input.Preview.Count), cancellation);
        }

        text.Bytes.Clear();
        format.End(text, tally);
        output.Write(text.Bytes.WrittenSpan);
        if (Reports && input.RowWord is not null && (tally.Items > 1 || tally.WithoutPlan > 0))
        {
            progress.Say(tally + (tally.WithoutPlan > MostReports ? $" The first {MostReports} problems are above; the output has all." : ""));
        }

        return tally;
    }

    private void Solve(Row row, long index, Piece piece, CancellationToken cancellation)
    {
        var scenario = reader.Read(row, out string? problem);
        var plan = scenario is null ? null : plans?.For(scenario.Item, index, out problem);
        Result result;
        try
        {
            result = scenario is null || problem is not null ? Result.Refused(reader.Item(row), Status.Invalid, problem ?? "")
                : plan is null ? Planner.Solve(scenario, options, cancellation)
                : Planner.Price(scenario, plan, options, cancellation);
        }
        catch (InvalidOperationException error)
        {
            // The replay refuted the solver. That must not pass for a result, nor cost the other rows theirs.
            result = Result.Refused(reader.Item(row), Status.Invalid, $"Lotwise failed its own check on this item; please report it. {error.Message}");
        }

        result = !result.HasPlan ? result with { Message = input.Place(row) + result.Message }
            : scenario is not null && ScenarioReader.Doubt(scenario) is { } doubt ? result with { Message = Words.Join(result.Message, doubt) }
            : result;
        var outcome = new Outcome(index, row, scenario, result);
        format.Write(piece.Text, outcome);
        piece.Entries.Add(Tally.Entry.Of(outcome));
    }

    private void Deliver(Piece piece, Stream output)
    {
        foreach (var entry in piece.Entries)
        {
            tally.Add(entry);
            if (Reports && entry is { Status: Status.Invalid or Status.Infeasible, Message: { } message } && tally.WithoutPlan <= MostReports)
            {
                progress.Say(message);
            }
        }

        progress.Advance(tally.Items, input.EstimatedRows, () => output.Write(piece.Text.Bytes.WrittenSpan));
        piece.Text.Bytes.ResetWrittenCount();
        piece.Entries.Clear();
    }

    /// <summary>The output of some consecutive rows.</summary>
    private sealed class Piece
    {
        public TextBuffer Text { get; } = new();

        public List<Tally.Entry> Entries { get; } = [];
    }
}
