using System.Globalization;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Schedules;

/// <summary>
/// Writes a plant's schedule for a planner to read: the problems, what has changed, the load of each line, what to do
/// on each day, the costs and the notes.
/// </summary>
internal sealed class ScheduleText(PlantOutcome plant) : IResultFormat
{
    private const string Indent = "  ";

    /// <summary>The length of the bar of a week in which the line is fully used.</summary>
    private const int FullBar = 20;

    private readonly List<ScheduledItem> items = [.. plant.Scheduled];

    /// <summary>No item has a part of its own. Each section covers them all, so the text waits for the end.</summary>
    public void Write(TextBuffer output, in Outcome outcome) { }

    public void Finish(TextBuffer output, Tally tally)
    {
        WriteTitle(output);
        WriteProblems(output);
        if (items.Count == 0)
        {
            return;
        }

        if (plant.ListChanges() is { } changes)
        {
            Heading(output, "Changes since the previous schedule");
            WriteChanges(output, changes);
        }

        Heading(output, "Load by week, in working hours");
        WriteLoads(output);
        Heading(output, "What to do");
        new DayList(items).Write(output);
        Heading(output, "Costs");
        ScheduleCosts.Write(output, items);
        WriteNotes(output);
    }

    private static void Heading(TextBuffer output, string title)
    {
        output.Line();
        output.Line(title);
        output.Line(new string('-', title.Length));
    }

    /// <summary>Writes a paragraph behind a dash, with its further lines under its first word.</summary>
    private static void Bullet(TextBuffer output, string text, string indent) =>
        Display.Paragraph(output, text, indent + Indent, firstIndent: indent + "- ");

    private static void WriteProblem(TextBuffer output, ItemProblem entry)
    {
        var diagnostic = entry.Problem.Diagnostic;
        Display.Paragraph(output, $"{entry.Problem.Kind.Title()}: {entry.Subject}");
        Display.Paragraph(output, diagnostic.Problem.ToString(), Indent);
        foreach (var remedy in diagnostic.Remedies)
        {
            Bullet(output, remedy.ToString(), Indent);
        }
    }

    private static string[] WeekRow(WeeklyLoad week)
    {
        string[] hours = [Hours(week.AvailableHours), Hours(week.SetupHours), Hours(week.RunHours)];
        if (week.AvailableHours == 0)
        {
            return [EventWords.Day(week.Monday), .. hours, "", "closed"];
        }

        string percent = $"{Words.Count((long)Math.Round(100 * week.Utilisation))}%";
        string bar = new('#', (int)Math.Round(FullBar * week.Utilisation));
        return [EventWords.Day(week.Monday), .. hours, percent, bar];
    }

    private static string Hours(double hours) => hours.ToString("0.0", CultureInfo.InvariantCulture);

    private void WriteTitle(TextBuffer output)
    {
        string horizon = $"{EventWords.Day(plant.Options.Start)} to {EventWords.Day(plant.Options.LastDay)}";
        Display.Paragraph(output, $"Schedule{DescribeItems()}: {horizon}");
        if (plant.WasStopped)
        {
            Display.Paragraph(output, PlantRemarks.Stopped);
        }
    }

    private string DescribeItems()
    {
        if (items.Count == 1)
        {
            return items[0].Scenario.Item is null ? "" : $" of {items[0].Label}";
        }

        string lines = Words.Count(plant.FirstOfEachLine.Count(), "line", "lines");
        return items.Count == 0 ? "" : $" of {Words.Count(items.Count)} items on {lines}";
    }

    private void WriteProblems(TextBuffer output)
    {
        var problems = plant.ListProblems();
        List<Outcome> unscheduled = [.. plant.Unscheduled];
        if (problems.Count + unscheduled.Count + plant.Warnings.Count == 0)
        {
            output.Line(items.Count == 0 ? "No items." : "No shortage, and no other problem.");
            return;
        }

        Heading(output, "Problems");
        foreach (var outcome in unscheduled)
        {
            string status = ResultColumns.Word(outcome.Result.Status);
            Display.Paragraph(output, $"{outcome.Title ?? outcome.Name}: no schedule ({status})");
            Display.Paragraph(output, outcome.Result.Message, Indent);
        }

        foreach (var warning in plant.Warnings)
        {
            Display.Paragraph(output, warning.Message);
        }

        foreach (var problem in problems)
        {
            WriteProblem(output, problem);
        }
    }

    private void WriteChanges(TextBuffer output, IReadOnlyList<ItemChange> changes)
    {
        if (changes.Count == 0)
        {
            output.Line(ChangeWords.None);
            return;
        }

        List<string[]> rows = [ChangeWords.Header, .. changes.Select(ChangeWords.Row)];
        Display.Grid(output, "LLLL", items.Count == 1 ? rows.ConvertAll(row => row[1..]) : rows);
    }

    private void WriteLoads(TextBuffer output)
    {
        foreach (var (index, first) in plant.FirstOfEachLine.Index())
        {
            if (index > 0)
            {
                output.Line();
            }

            var line = first.Line;
            string calendar = WorkingWeek.Describe(plant.Options with { Calendar = line.Calendar });
            bool needsNoName = line.Name is null && items.Count == 1;
            string itemCount = line.Name is null
                ? ""
                : $", with {Words.Count(line.ItemIndexes.Count, "item", "items")}";
            Display.Paragraph(output, needsNoName ? calendar : $"{first.LineLabel}{itemCount}. {calendar}");

            string[] header = ["Week of", "Open", "Setups", "Runs", "Load"];
            Display.Grid(output, "LRRRRL", [header, .. line.Weeks.Select(WeekRow)]);
        }
    }

    private void WriteNotes(TextBuffer output)
    {
        var notes = PlantRemarks.Notes(plant);
        if (notes.Count == 0)
        {
            return;
        }

        Heading(output, "Notes");
        foreach (string note in notes)
        {
            Bullet(output, note, indent: "");
        }
    }
}
