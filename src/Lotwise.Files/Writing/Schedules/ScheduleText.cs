using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>Each item's schedule as a list of things to do, with its cost beside the ideal cycle's.</summary>
/// <param name="calendar">When the line works, in words.</param>
public sealed class ScheduleText(string calendar) : IResultFormat
{
    public void Write(TextBuffer output, in Outcome outcome)
    {
        if (
            !Display.Heading(output, outcome, outcome.Schedule is not null, "schedule")
            || outcome
                is not { Schedule: { Costs: { } costs, Cycle.Costs: { } ideal } schedule, Scenario: { } scenario }
        )
        {
            return;
        }

        output.Line($"{EventWords.Day(schedule.Start)} to {EventWords.Day(schedule.Until)}");
        Display.Paragraph(output, calendar);
        output.Line();
        var notes = schedule
            .Events.Where(entry => entry.Kind != EventKind.Shortage)
            .Select(entry => entry.Note)
            .OfType<string>()
            .Distinct()
            .ToList();
        Display.Grid(
            output,
            "LLL",
            [
                .. schedule.Events.Select(entry =>
                    new[] { EventWords.Moment(entry.Start), entry.Task() + Mark(entry.Note), entry.Ending() }
                ),
            ]
        );
        notes.ForEach(note => Display.Paragraph(output, $"{Mark(note).Trim()} {note}", indent: "  "));

        output.Line();
        Display.Grid(
            output,
            "LRR",
            [
                [$"Cost per {scenario.TimeUnit.Word()}", "This schedule", "Ideal cycle"],
                .. CostParts
                    .All.Where(part => part.Of(costs) + part.Of(ideal) > 0)
                    .Select(part => new[] { part.Name, Words.Money(part.Of(costs)), Words.Money(part.Of(ideal)) }),
                ["Total", Words.Money(schedule.Cost), Words.Money(schedule.Cycle.Cost)],
            ]
        );
        output.Line();
        string peak = schedule is { BuyerMaximumStock: > 0, Buyers: [] }
            ? $" The buyer holds at most {Words.Rounded(schedule.BuyerMaximumStock)} units after a delivery."
            : "";
        Display.Paragraph(output, (EventWords.Shortage(schedule)?.ToString() ?? "No shortage.") + peak);
        foreach (
            string note in schedule.Notes.Append(outcome.Result.Warning is { } warning ? $"Warning: {warning}" : "")
        )
        {
            Display.Paragraph(output, note);
        }

        string Mark(string? note) =>
            note is null || !notes.Contains(note) ? "" : " " + new string('*', notes.IndexOf(note) + 1);
    }

    public void Finish(TextBuffer output, Tally tally)
    {
        if (tally.Items > 1)
        {
            output.Line();
            Display.Paragraph(output, $"{tally} {tally.Lines.Describe()}".Trim());
        }
    }
}
