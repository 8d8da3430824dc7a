using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Studies;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>The items of one request, read whole.</summary>
internal sealed class ItemList
{
    private const int MostCells = 100 * RequestLimits.Items;

    private readonly RequestWork work;

    public ItemList(RequestWork work, string name, ReadOptions options, int most)
    {
        this.work = work;
        var input = Input.Read(work.Open(), name, options, note => Notes.Add(note));
        List<Row> rows = [];
        long cells = 0;
        foreach (var row in input.Rows)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            work.Options.Allowance?.Spend(row.Cells.Length * 20);
            rows.Add(
                rows.Count < most && (cells += row.Cells.Length) <= MostCells
                    ? row
                    : throw new ProblemException(
                        StatusCodes.Status413PayloadTooLarge,
                        $"There are more than {(rows.Count < most ? $"{Words.Count(MostCells)} cells" : $"{Words.Count(most)} items")}, which is the limit here. Split them, or use the command line."
                    )
            );
        }

        Input = input with { Name = input.IsList ? name : "", Preview = rows, Rows = rows };
    }

    public Input Input { get; }

    /// <summary>What reading had to say, such as which columns take no part.</summary>
    public List<Diagnostic> Notes { get; } = [];

    public int Count => Input.Preview.Count;

    /// <summary>Each item's plan. Those of a list share the work limit, as the searches of a study do.</summary>
    public Outcome[] Solve(SolveOptions options, IJob task, Action<int>? reached = null)
    {
        var solver = new JobRunner(Input, options, task);
        return Count == 1
            ? [solver.Run(Input.Preview[0], 0, work.Cancellation)]
            : new ParallelSolver(options, work.Cancellation).Share(
                Count,
                (share, index) =>
                {
                    reached?.Invoke(index);
                    return solver.Run(Input.Preview[index], index, share, work.Cancellation);
                },
                outcome => outcome.Result
            );
    }

    /// <summary>Each item's study, as it is needed. A study shares out the work limit itself.</summary>
    public IEnumerable<Outcome> Study(SolveOptions options, IJob task)
    {
        var solver = new JobRunner(Input, options, task);
        return Input.Preview.Select((row, index) => solver.Run(row, index, work.Cancellation));
    }

    public void Write(IEnumerable<Outcome> outcomes, IResultWriter writer)
    {
        using (writer)
        {
            var (draft, tally) = (new Draft(), new Tally());
            foreach (var outcome in outcomes)
            {
                work.Cancellation.ThrowIfCancellationRequested();
                writer.Prepare(draft, outcome);
                writer.Write(draft);
                tally.Add(Tally.Entry.Of(outcome, outcome.Result.Warning));
            }

            writer.Finish(tally);
        }
    }
}
