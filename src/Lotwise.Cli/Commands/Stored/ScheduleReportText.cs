using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Jobs;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Cli.Commands.Stored;

/// <summary>Words a <see cref="ScheduleReport"/> for a terminal or a log.</summary>
/// <param name="report">The report.</param>
/// <param name="plannedLines">The lines that this run has planned.</param>
internal sealed class ScheduleReportText(ScheduleReport report, int plannedLines)
{
    /// <summary>Standard error gets only the first messages of each kind.</summary>
    private const int MostInBrief = 20;

    private const string Indent = "    ";

    /// <summary>Every problem with its remedies, every note, and the summary.</summary>
    public TextBuffer InFull()
    {
        var text = new TextBuffer();
        WriteSection(text, "Items without a schedule", report.Unscheduled().ConvertAll(each => each.ToString()));
        WriteSection(text, "Problems", report.Problems().ConvertAll(Describe));
        WriteSection(text, "Notes", report.Notes().ConvertAll(each => each.ToString()));
        foreach (string sentence in Summary())
        {
            Display.Paragraph(text, sentence);
        }

        return text;
    }

    /// <summary>Tells standard error what needs attention, for a user who does not read the output.</summary>
    public void ShowInBrief(Invocation invocation)
    {
        ShowFirst(invocation, "items without a schedule", report.Unscheduled().ConvertAll(each => each.ToString()));
        ShowFirst(invocation, "problems", report.Problems().ConvertAll(Describe));
        ShowFirst(invocation, "notes", report.Notes().ConvertAll(each => each.ToString()));
        foreach (string sentence in Summary())
        {
            invocation.Progress.Say(sentence);
        }
    }

    private static string Describe(LineProblem each)
    {
        var problem = each.Problem;
        var sentences = problem.Remedies.Select(remedy => remedy.Words).Prepend(problem.Cause);
        return $"{problem.Kind.Title()}, {problem.Item ?? each.Line.Label}: {string.Join(' ', sentences)}";
    }

    private static void WriteSection(TextBuffer text, string heading, List<string> messages)
    {
        if (messages.Count == 0)
        {
            return;
        }

        text.Line(heading);
        messages.ForEach(message => Display.Paragraph(text, message, Indent, firstIndent: "  - "));
        text.Line();
    }

    private static void ShowFirst(Invocation invocation, string things, List<string> messages)
    {
        foreach (string message in messages.Take(MostInBrief))
        {
            invocation.Warn(message);
        }

        if (messages.Count > MostInBrief)
        {
            string first = $"These are the first {MostInBrief} of {Words.Count(messages.Count)} {things}.";
            invocation.Warn($"{first} The formats table and json have all.");
        }
    }

    private static string CostOf(PlanFigures figures)
    {
        string amount = Words.Money(figures.Cost);
        return figures.Currencies switch
        {
            [] => amount,
            [var currency] => $"{amount} {currency}",
            _ => $"{amount}, with {Words.List(figures.Currencies, "and")} added up unconverted",
        };
    }

    private string[] Summary()
    {
        string items = Words.Count(report.Items.Count, "item", "items");
        string lines = Words.Count(report.Lines, "line", "lines");
        string orders = Words.Count(report.Events().Count(each => each.Event.IsOrder), "order", "orders");
        string problems = Words.Count(report.Problems().Count, "problem", "problems");
        return
        [
            $"{report.Name}: {items}, from {CellText.Of(report.Start)} to {CellText.Of(report.Until)}.",
            $"Planned {Words.Count(plannedLines)} of {lines}.",
            $"The schedule has {orders} and {problems}, and costs {CostOf(report.Figures())}.",
        ];
    }
}
