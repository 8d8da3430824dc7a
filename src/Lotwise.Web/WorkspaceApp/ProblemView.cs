using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Web.WorkspaceApp;

/// <summary>A problem of the schedule as the screens get it. <c>problems.js</c> has the same type.</summary>
internal sealed record ProblemView
{
    public required ProblemKind Kind { get; init; }

    /// <summary>The key of its line.</summary>
    public required string Line { get; init; }

    public required string LineLabel { get; init; }

    /// <summary>That of the schedule, which a remedy is sent back with.</summary>
    public required string Fingerprint { get; init; }

    /// <summary>How far the line's search has come, or null if the line has changed since this schedule.</summary>
    public required PlanState? State { get; init; }

    public required string? Item { get; init; }

    public required string? Description { get; init; }

    public required string? Buyer { get; init; }

    public required DateTime Start { get; init; }

    public required DateTime End { get; init; }

    public required double Quantity { get; init; }

    public required Sentence Cause { get; init; }

    public required IReadOnlyList<RemedyView> Remedies { get; init; }

    /// <summary>The problems of all lines: by day, or else by kind with the largest first.</summary>
    public static IEnumerable<ProblemView> Of(Snapshot snapshot, bool isBySize)
    {
        var problems = snapshot.Lines.SelectMany(line => Of(snapshot, line));

        // An overload is the cause of many other problems, and its remedy is theirs too.
        var overloadsFirst = problems.OrderBy(problem => problem.Kind != ProblemKind.Overload);
        var byDay = overloadsFirst.ThenBy(problem => isBySize ? DateTime.MinValue : problem.Start.Date);
        return byDay.ThenBy(problem => problem.Kind).ThenByDescending(problem => problem.Quantity);
    }

    public static IEnumerable<ProblemView> Of(Snapshot snapshot, PlantLine line) =>
        (line.Plan?.Problems ?? []).Select(problem => new ProblemView
        {
            Kind = problem.Kind,
            Line = line.Input.Key,
            LineLabel = line.Input.Label,
            Fingerprint = line.Plan!.Fingerprint,
            State = line.State,
            Item = problem.Item,
            Description = snapshot.Plant.FindItem(problem.Item ?? "")?.Description,
            Buyer = problem.Buyer,
            Start = problem.Start,
            End = problem.End,
            Quantity = problem.Quantity,
            Cause = problem.Cause,
            Remedies = [.. problem.Remedies.Select(RemedyView.Of).OrderBy(remedy => remedy.RaisedStocks.Count > 0)],
        });

    /// <param name="Key">What the browser sends back to apply it.</param>
    /// <param name="Words">What to do, and what that did in a trial.</param>
    /// <param name="RemovesProblem">Whether the trial was rid of the problem.</param>
    internal sealed record RemedyView(string Key, Sentence Words, bool RemovesProblem)
    {
        /// <summary>
        /// The items whose counted stock it raises. That is only true once the goods have been found.
        /// </summary>
        public IReadOnlyList<string> RaisedStocks { get; private init; } = [];

        public static RemedyView Of(PlanRemedy remedy)
        {
            var stocks = remedy.Values.Where(value => Columns.Stocks.Contains(value.Field));
            return new(remedy.Words.ToString(), remedy.Words, remedy.RemovesProblem)
            {
                RaisedStocks = [.. stocks.Select(value => value.Item).Distinct()],
            };
        }
    }
}
