using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>
/// Writes each item's schedule for a terminal: the things to do, and its cost beside the ideal cycle's.
/// </summary>
/// <param name="calendar">When the line works, in words.</param>
public sealed class ScheduleText(string calendar) : IResultFormat
{
    public void Write(TextBuffer output, in Outcome outcome)
    {
        Display.Heading(output, outcome, follows: outcome.Schedule is not null, "schedule");
        if (outcome is not { Schedule: { } schedule, Scenario: { } scenario })
        {
            return;
        }

        if (schedule.Costs is not { } costs || schedule.Cycle.Costs is not { } idealCosts)
        {
            return;
        }

        output.Line($"{EventWords.Day(schedule.Start)} to {EventWords.Day(schedule.Until)}");
        Display.Paragraph(output, calendar);
        output.Line();
        WriteEvents(output, schedule.Events);
        output.Line();
        WriteCosts(output, scenario.TimeUnit, costs, idealCosts);
        output.Line();
        Display.Paragraph(output, DescribeStock(schedule));
        foreach (string note in schedule.Notes)
        {
            Display.Paragraph(output, note);
        }

        Display.Warning(output, outcome.Result);
    }

    public void Finish(TextBuffer output, Tally tally)
    {
        if (tally.Items > 1)
        {
            output.Line();
            Display.Paragraph(output, $"{tally} {tally.Lines.Describe()}".Trim());
        }
    }

    /// <summary>Many events have the same note, so each note stands once below them, as a footnote.</summary>
    private static void WriteEvents(TextBuffer output, IReadOnlyList<ScheduledEvent> events)
    {
        var footnotes = Footnotes(events);
        List<string[]> rows = [];
        foreach (var entry in events)
        {
            string task = entry.Task();
            int footnote = entry.Note is { } note ? footnotes.IndexOf(note) : -1;
            if (footnote >= 0)
            {
                task += $" {Stars(footnote)}";
            }

            rows.Add([EventWords.Moment(entry.Start), task, entry.Ending()]);
        }

        Display.Grid(output, "LLL", rows);
        for (int footnote = 0; footnote < footnotes.Count; footnote++)
        {
            Display.Paragraph(output, $"{Stars(footnote)} {footnotes[footnote]}", indent: "  ");
        }
    }

    /// <summary>The different notes of some events. That of a shortage is left for the paragraph on stock.</summary>
    private static List<string> Footnotes(IReadOnlyList<ScheduledEvent> events)
    {
        var notes = events.Where(entry => entry.Kind != EventKind.Shortage).Select(entry => entry.Note);
        return [.. notes.OfType<string>().Distinct()];
    }

    /// <summary>The mark of a footnote: one star for the first, two for the second, and so on.</summary>
    private static string Stars(int footnote) => new('*', footnote + 1);

    private static void WriteCosts(TextBuffer output, TimeUnit unit, CostBreakdown costs, CostBreakdown ideal)
    {
        string[] header = [$"Cost per {unit.Word()}", "This schedule", "Ideal cycle"];
        List<string[]> rows = [header];
        foreach (var part in CostParts.All)
        {
            if (part.Of(costs) + part.Of(ideal) > 0)
            {
                rows.Add([part.Name, Words.Money(part.Of(costs)), Words.Money(part.Of(ideal))]);
            }
        }

        rows.Add(["Total", Words.Money(costs.Subtotal), Words.Money(ideal.Subtotal)]);
        Display.Grid(output, "LRR", rows);
    }

    /// <summary>Whether a buyer runs out and, for a single buyer, how high its stock gets.</summary>
    private static string DescribeStock(Schedule schedule)
    {
        string shortage = EventWords.Shortage(schedule)?.ToString() ?? "No shortage.";
        if (schedule.Buyers.Count == 0 && schedule.BuyerMaximumStock > 0)
        {
            string highest = Words.Rounded(schedule.BuyerMaximumStock);
            return $"{shortage} The buyer holds at most {highest} units after a delivery.";
        }

        return shortage;
    }
}
