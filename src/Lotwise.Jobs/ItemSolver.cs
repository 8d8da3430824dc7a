using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>Takes one row of an input to its outcome. Whatever is wrong with a row stays with that row.</summary>
public sealed class ItemSolver(Input input, SolveOptions options, ItemTask task)
{
    private readonly ScenarioReader reader = new(input.Columns);

    /// <summary>Saved plans for the items, or null.</summary>
    public SavedPlans? Plans { get; init; }

    public Outcome Solve(Row row, long index, CancellationToken cancellation) =>
        Solve(row, index, options, cancellation);

    /// <summary>The same with other options than the rest, such as its share of a work limit.</summary>
    public Outcome Solve(Row row, long index, SolveOptions own, CancellationToken cancellation)
    {
        var scenario = reader.Read(row, out var remarks);
        Diagnostic? problem = null;
        var plan = scenario is null ? null : Plans?.For(scenario.Item, index, out problem);
        Answer answer;
        try
        {
            answer =
                scenario is null || problem is not null
                    ? new(Result.Refused(reader.Item(row), Status.Invalid, problem?.Message ?? string.Join(' ', Remark.Problems(remarks))))
                    : task(new(scenario, plan, own, reader, row, cancellation));
        }
        catch (InvalidOperationException error)
        {
            // The replay refuted the solver. That must not pass for a result, nor cost the other rows theirs.
            answer = new(
                Result.Refused(
                    reader.Item(row),
                    Status.Invalid,
                    $"Lotwise failed its own check on this item; please report it. {error.Message}"
                )
            );
        }

        var result = answer.Result;
        result =
            !result.HasPlan ? result with { Message = input.Place(row) + result.Message }
            : remarks is null ? result
            : result with { Warning = Words.Join(string.Join(' ', Remark.Warnings(remarks)), result.Warning) };
        return new(index, row, scenario, answer with { Result = result });
    }
}
