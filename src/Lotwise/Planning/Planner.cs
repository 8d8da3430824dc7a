using Lotwise.Model;
using Lotwise.Planning;
using Lotwise.Planning.Schedules;

namespace Lotwise;

/// <summary>Finds and prices plans. All methods are safe to call from several threads at once.</summary>
public static class Planner
{
    private static readonly SolveOptions Defaults = new();

    /// <summary>
    /// Finds the cycle with the least cost for the whole chain, and proves it where the work limit allows.
    /// </summary>
    /// <param name="scenario">The chain, and any decisions that are fixed.</param>
    /// <param name="options">The work limit, and whether to explain; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    /// <returns>The plan, or a status and a message that say why there is none.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Result Solve(
        Scenario scenario,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        var solver = new Solver(options ?? Defaults, cancellationToken);
        return solver.Solve(BuyerList.Resolve(scenario));
    }

    /// <summary>
    /// Prices a plan under any scenario. Its cycle time, sequence, pauses and material orders are kept, and quantities
    /// follow the scenario's demand. The gap tells how far it is from that scenario's best plan.
    /// </summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="plan">The plan of an earlier result.</param>
    /// <param name="options">The options of the search for the lower bound; null for the defaults.</param>
    /// <param name="cancellationToken">Stops that search.</param>
    /// <returns>The plan's figures, or a status and a message that say why it does not fit.</returns>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Result Price(
        Scenario scenario,
        Plan plan,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(plan);
        var solver = new Solver(options ?? Defaults, cancellationToken);
        return solver.Price(BuyerList.Resolve(scenario), plan.Outline);
    }

    /// <summary>Prices a plan that was saved or typed, as <see cref="Price"/> does the plan of a result.</summary>
    /// <param name="scenario">The chain.</param>
    /// <param name="decisions">The plan. If its parts contradict each other, the result is invalid.</param>
    /// <param name="options">The options of the search for the lower bound; null for the defaults.</param>
    /// <param name="cancellationToken">Stops that search.</param>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Result PriceDecisions(
        Scenario scenario,
        PlanDecisions decisions,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        ArgumentNullException.ThrowIfNull(decisions);
        if (decisions.Check() is { } problem)
        {
            return Result.Refused(scenario.Item, Status.Invalid, problem.WithPrefix($"The plan cannot be priced: "));
        }

        var solver = new Solver(options ?? Defaults, cancellationToken);
        return solver.Price(BuyerList.Resolve(scenario), decisions.ToOutline());
    }

    /// <summary>
    /// Schedules one item that has a line to itself: every run, shipment and material order, with its date and its
    /// quantity in whole packs. For shared lines and firm events, use <see cref="SchedulePlant"/>.
    /// </summary>
    /// <param name="scenario">
    /// The chain, with its pack size, its transit and lead times, and its stocks on hand.
    /// </param>
    /// <param name="calendar">The horizon, and when the line works.</param>
    /// <param name="plan">A cycle to keep to, or null to choose all runs and batches.</param>
    /// <param name="options">The options of the search; null for the defaults.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The schedule. If there is none, its cycle has a status and a message that say why.</returns>
    /// <exception cref="ArgumentException">The horizon ends before it starts, or is longer than 30 years.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static Schedule Schedule(
        Scenario scenario,
        ScheduleOptions calendar,
        Plan? plan = null,
        SolveOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        var plant = new Plant { Items = [new(scenario) { Plan = plan?.ToDecisions() }] };
        return SchedulePlant(plant, calendar, options, progress: null, cancellationToken).Items[0];
    }

    /// <summary>
    /// Schedules a whole plant. The items of each line are optimised together, around their firm events. An item that
    /// cannot be scheduled says why, and the others still are.
    /// </summary>
    /// <param name="plant">
    /// The items with their forecasts, stocks and firm events, and the calendars of their lines.
    /// </param>
    /// <param name="calendar">The horizon, and when a line works unless the plant gives it a calendar.</param>
    /// <param name="options">The work limit for each line, and the threads; null for the defaults.</param>
    /// <param name="progress">Watches the search and may end it early, or null.</param>
    /// <param name="cancellationToken">Stops the work, with no result.</param>
    /// <exception cref="ArgumentException">The horizon ends before it starts, or is longer than 30 years.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static PlantSchedule SchedulePlant(
        Plant plant,
        ScheduleOptions calendar,
        SolveOptions? options = null,
        ScheduleProgress? progress = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(plant);
        RequireHorizon(calendar);
        var scheduler = new PlantScheduler(plant, calendar, options ?? Defaults, progress ?? new(), cancellationToken);
        return scheduler.Schedule();
    }

    /// <summary>The figures of a given plan or, if there is none, of the cheapest.</summary>
    internal static Result SolveOrPrice(
        Scenario scenario,
        Plan? plan,
        SolveOptions? options,
        CancellationToken cancellationToken
    )
    {
        if (plan is null)
        {
            return Solve(scenario, options, cancellationToken);
        }

        return Price(scenario, plan, options, cancellationToken);
    }

    private static void RequireHorizon(ScheduleOptions calendar)
    {
        ArgumentNullException.ThrowIfNull(calendar);
        if (calendar.Check() is { } problem)
        {
            throw new ArgumentException(problem.Message, nameof(calendar));
        }
    }
}
