using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>What a list of results adds up to. Results are added in input order, so that the sum is the same on every run.</summary>
public sealed class Tally
{
    private readonly long[] counts = new long[4];
    private (TimeUnit Unit, string? Currency)? basis;
    private bool isMixed;
    private double totalCost,
        widestGap,
        scheduleCost,
        idealCost;
    private long schedules,
        withShortage;

    public long Items { get; private set; }

    public long Warnings { get; private set; }

    /// <summary>What to know about the lines.</summary>
    public IEnumerable<string> LineWarnings =>
        Lines.Overloads().Concat(schedules > 0 && Lines.Overlaps() is { } overlaps ? [overlaps] : []);

    public LineLoads Lines { get; } = new();

    public long Proven => counts[(int)Status.Optimal];

    /// <summary>The unit of the plans' costs, or null if there is no plan or they have several.</summary>
    public (TimeUnit Unit, string? Currency)? Basis => isMixed ? null : basis;

    public long WithoutPlan => counts[(int)Status.Infeasible] + counts[(int)Status.Invalid];

    public void Add(Entry entry)
    {
        Items++;
        counts[(int)entry.Status]++;
        Warnings += entry.Warning is null ? 0 : 1;
        if (entry.Line is { } line)
        {
            Lines.Add(line, entry.Load);
        }

        if (entry.Status is Status.Optimal or Status.Feasible)
        {
            basis ??= (entry.Unit, entry.Currency);
            isMixed =
                isMixed
                || basis.Value.Unit != entry.Unit
                || !SameLabel.Comparer.Equals(basis.Value.Currency, entry.Currency);
            (totalCost, widestGap) = (totalCost + entry.TotalCost, Math.Max(widestGap, entry.Gap));
        }

        if (entry.Dated is var (cost, ideal, isShort))
        {
            (schedules, withShortage, scheduleCost, idealCost) = (
                schedules + 1,
                withShortage + (isShort ? 1 : 0),
                scheduleCost + cost,
                idealCost + ideal
            );
        }
    }

    public override string ToString()
    {
        string[] words =
        [
            "proven optimal",
            $"feasible (gap at most {Words.Percent(widestGap)})",
            "infeasible",
            "invalid",
        ];
        string statuses = string.Join(
            ", ",
            Enumerable
                .Range(0, 4)
                .Where(status => counts[status] > 0)
                .Select(status => $"{Words.Count(counts[status])} {words[status]}")
        );
        string total =
            basis is not var (unit, currency) ? ""
            : isMixed ? " Costs are not added up, as their currencies or time units differ."
            : schedules > 0
                ? $" Before unit costs, the schedules cost {Display.Rate(scheduleCost, currency, unit)}, and their ideal cycles {Words.Money(idealCost)}."
            : $" Total cost of the plans: {Display.Rate(totalCost, currency, unit)}.";
        total +=
            schedules == 0 ? ""
            : withShortage == 0 ? " None runs short."
            : $" {Words.Count(withShortage, "item runs", "items run")} short.";
        return Items == 0 ? "No items." : $"{Words.Count(Items, "item", "items")}: {statuses}.{total}";
    }

    public Sheet Summary() =>
        new(
            "Summary",
            [new("figure", Width: 44), new("value", Look.Count, 18)],
            [
                ["Items", Items],
                .. Enum.GetValues<Status>()
                    .Select(status =>
                        new object?[] { $"Items that are {ResultColumns.Word(status)}", counts[(int)status] }
                    ),
                ["Items with a warning", Warnings],
                .. schedules == 0 ? [] : new object?[][] { ["Items that run short", withShortage], [Lines.Overlaps()] },
                basis is var (unit, currency) && !isMixed
                    ?
                    [
                        $"Total cost of the plans{(currency is null ? "" : ", in " + currency)} per {unit.Word()}",
                        new StoredValue(totalCost, "#,##0.00"),
                    ]
                    : ["Total cost of the plans", isMixed ? "units differ" : null],
            ]
        );

    /// <summary>The little of a result that the tally needs.</summary>
    public sealed record Entry(
        Status Status,
        double TotalCost,
        double Gap,
        TimeUnit Unit,
        string? Currency,
        string? Message,
        string? Warning,
        string? Line,
        double Load
    )
    {
        /// <summary>For a schedule: its cost, its cycle's, and whether the buyer runs out.</summary>
        public (double Cost, double Ideal, bool IsShort)? Dated { get; private init; }

        /// <param name="outcome">The item.</param>
        /// <param name="warning">Its warning, with where it stands in the input.</param>
        public static Entry Of(in Outcome outcome, string? warning)
        {
            var (result, scenario) = (outcome.Result, outcome.Scenario);
            return new(
                result.Status,
                result.TotalCost,
                result.Gap,
                scenario?.TimeUnit ?? default,
                scenario?.Currency,
                result.Message,
                warning,
                scenario?.Line,
                scenario?.Line is null ? 0 : scenario.LineLoad
            )
            {
                Dated = outcome.Schedule is { } schedule
                    ? (schedule.Cost, result.Cost, schedule.Shortages.Any())
                    : null,
            };
        }
    }
}
