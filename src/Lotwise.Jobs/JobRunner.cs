using Lotwise.Files.Reading;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Jobs;

/// <summary>
/// Reads a row of an input, and runs a job on it. Whatever is wrong with a row becomes that row's result, so the other
/// rows are not affected.
/// </summary>
/// <param name="input">The input whose rows it is given.</param>
/// <param name="options">How hard to search.</param>
/// <param name="job">What to do with each item.</param>
public sealed class JobRunner(Input input, SolveOptions options, IJob job)
{
    private readonly ScenarioReader reader = input.CreateReader();

    /// <summary>Saved plans for the items, or null.</summary>
    public SavedPlans? Plans { get; init; }

    /// <summary>Runs the job on a row, whose index is its place among the items, from 0.</summary>
    public Outcome Run(Row row, long index, CancellationToken cancellation) => Run(row, index, options, cancellation);

    /// <summary>Runs the job on a row with options of its own, such as its share of a work limit.</summary>
    public Outcome Run(Row row, long index, SolveOptions ownOptions, CancellationToken cancellation) =>
        Run(Read(row), index, ownOptions, solved: null, cancellation);

    /// <summary>
    /// Runs the job on consecutive rows. All are read before any is solved, since a processor is quicker at one kind of
    /// work at a time.
    /// </summary>
    public Outcome[] RunAll(List<Row> rows, long firstIndex, CancellationToken cancellation)
    {
        var readRows = rows.ConvertAll(Read);
        var outcomes = new Outcome[rows.Count];
        for (int offset = 0; offset < outcomes.Length; offset++)
        {
            cancellation.ThrowIfCancellationRequested();
            outcomes[offset] = Run(readRows[offset], firstIndex + offset, options, solved: null, cancellation);
        }

        return outcomes;
    }

    /// <summary>
    /// Runs the job on an item for which a <see cref="SolveJob"/> has found the cheapest plan. That plan is used again,
    /// unless it was found with other options.
    /// </summary>
    public Outcome RunOnSolved(in Outcome solved, CancellationToken cancellation)
    {
        bool isOfUse = solved.Result.HasPlan && solved.Options == options;
        return Run(Read(solved.Row), solved.Index, options, isOfUse ? solved.BareResult : null, cancellation);
    }

    private ReadRow Read(Row row) => new(row, reader.Read(row, out var remarks), remarks);

    private Outcome Run(
        ReadRow read,
        long index,
        SolveOptions ownOptions,
        Result? solved,
        CancellationToken cancellation
    )
    {
        var (row, scenario, remarks) = read;
        if (scenario is null)
        {
            return ToOutcome(Invalid(row, Remark.Problems(remarks)));
        }

        Diagnostic? missingPlan = null;
        var savedPlan = Plans?.For(scenario.Item, index, out missingPlan);
        if (missingPlan is not null)
        {
            return ToOutcome(Invalid(row, missingPlan));
        }

        return ToOutcome(
            RunJob(new Item(scenario, savedPlan, ownOptions, reader, row, cancellation) { Solved = solved })
        );

        Outcome ToOutcome(Answer answer)
        {
            var result = WithContext(input, answer.Result, row, remarks);
            return new Outcome(index, row, scenario, answer with { Result = result })
            {
                Description = reader.Description(row),
                BareResult = answer.Result,
                Options = ownOptions,
            };
        }
    }

    private Answer RunJob(Item item)
    {
        try
        {
            return job.Run(item);
        }
        catch (InvalidOperationException error)
        {
            // The replay refuted the solver. That must not pass for a result, nor cost the other rows theirs.
            var fault = new Diagnostic(
                "self-check-failed",
                $"Lotwise failed its own check on this item; please report it. {error.Message}"
            );
            return Invalid(item.Row, fault);
        }
    }

    private Answer Invalid(Row row, params IReadOnlyList<Diagnostic> problems) =>
        new(Result.Refused(reader.Item(row), Status.Invalid, problems));

    /// <summary>
    /// Adds the row's place to a result without a plan, and the reader's warnings to one with a plan.
    /// </summary>
    internal static Result WithContext(Input input, Result result, Row row, IReadOnlyList<Remark>? remarks)
    {
        if (!result.HasPlan)
        {
            return result with { Diagnostics = result.Diagnostics.WithPrefix(input.Place(row)) };
        }

        if (remarks is null)
        {
            return result;
        }

        return result with
        {
            Warnings = [.. Remark.Warnings(remarks), .. result.Warnings],
        };
    }

    /// <summary>A row, its scenario if it could be read, and its problems and warnings if it has any.</summary>
    private sealed record ReadRow(Row Row, Scenario? Scenario, List<Remark>? Remarks);
}
