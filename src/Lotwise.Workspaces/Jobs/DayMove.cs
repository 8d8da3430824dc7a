using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Days;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.Jobs;

/// <summary>The move to a <see cref="NewDay"/> with nobody there to ask. It names what stays open.</summary>
/// <param name="Day">The day on which the plan is to start.</param>
/// <param name="IsAsPlanned">
/// Whether all before that day went as scheduled: stocks that no file gives become the expected ones, and what is
/// under way becomes firm.
/// </param>
public sealed record DayMove(DateOnly Day, bool IsAsPlanned)
{
    /// <summary>A warning's words name only so many things. Its values have all.</summary>
    private const int MostNamed = 10;

    private static readonly OptionName StartOption = new("--start");
    private static readonly OptionName AsPlannedOption = new("--as-planned");

    /// <summary>The move that two options ask for, or null if they ask for none.</summary>
    /// <param name="start">A date, "today", or null.</param>
    /// <param name="isAsPlanned">As <see cref="IsAsPlanned"/>.</param>
    /// <exception cref="UnreadableException">The date is not understood, or is missing.</exception>
    public static DayMove? Read(string? start, bool isAsPlanned)
    {
        if (start is not null)
        {
            return new(new CalendarText(start, Until: null, Days: null, Hours: null).Read().Start, isAsPlanned);
        }

        if (isAsPlanned)
        {
            var diagnostic = new Diagnostic("as-planned-without-start", $"{AsPlannedOption} needs a new day.");
            throw new UnreadableException(diagnostic.WithRemedy($"Give it with {StartOption}."));
        }

        return null;
    }

    /// <summary>Makes the move without a file, and gives its warnings. On the same day it does nothing.</summary>
    /// <exception cref="WorkspaceException">The day has passed, or the move could not be saved.</exception>
    public IReadOnlyList<Diagnostic> Run(Workspace workspace)
    {
        IReadOnlyList<Diagnostic> warnings = [];
        workspace.Apply(present =>
        {
            var move = IsNewDayFor(present) ? Prepare(present, import: null) : OnlySetStart(present);
            warnings = move.Warnings;
            return move.Change;
        });
        return warnings;
    }

    /// <summary>It is not if the job is run again on the same day, or if there is no plant yet.</summary>
    /// <exception cref="WorkspaceException">The plant has moved past the day already.</exception>
    internal bool IsNewDayFor(Snapshot snapshot)
    {
        bool hasPlant = snapshot.Lines.Count > 0;
        if (hasPlant && Day < snapshot.Start)
        {
            Phrase problem =
                $"{StartOption} is {CellText.Of(Day)}, but the plan starts on {CellText.Of(snapshot.Start)}.";
            Phrase remedy = $"Give that day or a later one. To go back, undo the move in the app.";
            throw WorkspaceException.Refused("start-has-passed", problem, remedy);
        }

        return hasPlant && Day > snapshot.Start;
    }

    internal PreparedMove Prepare(Snapshot snapshot, PreparedImport? import)
    {
        var newDay = new NewDay(snapshot, Day, import);
        var underWay = newDay.Unconfirmed();
        var taken = IsAsPlanned ? underWay.ConvertAll(each => each.ToSeen()) : [];
        var oldStocks = newDay.ItemsWithOldStocks().Where(item => !TakesExpectedStocks(snapshot, item));
        var change = newDay.ToChange(answers: [], taken, IsAsPlanned);
        var removed = change.Rows.Where(row => row.After is null).Select(row => row.Before!.Id).ToHashSet();
        var overdue = newDay.Overdue().ToLookup(open => removed.Contains(open.Row.Id), Describe);
        Diagnostic?[] warnings =
        [
            OverdueWarning([.. overdue[false]]),
            Naming("overdue-taken-as-done", "These firm events were due, and are taken to be done", [.. overdue[true]]),
            UnderWayWarning(underWay.ConvertAll(Describe)),
            OldStocksWarning([.. oldStocks.Select(item => item.Name)]),
        ];
        return new(change, [.. warnings.OfType<Diagnostic>()]);
    }

    private static string Describe(OpenEvent open) =>
        Describe(open.Item, open.Event.Kind, open.Event.Quantity, open.Due);

    private static string Describe(ItemEvent each) =>
        Describe(each.Item.Input, each.Event.Kind, each.Event.Quantity, each.Event.End);

    private static string Describe(ItemInput item, EventKind kind, double quantity, DateTime due) =>
        $"{item.Name} ({kind.Word().Replace('_', ' ')} of {Words.Exact(quantity)}, due {Words.Day(due)})";

    private static Diagnostic? Naming(string code, string lead, List<string> names)
    {
        if (names.Count == 0)
        {
            return null;
        }

        string named = ShortList.Of(names.Take(MostNamed), names.Count);
        return new Diagnostic(code, $"{lead}: {named}.").WithValue("names", names.ToArray());
    }

    private static Diagnostic? OverdueWarning(List<string> events) =>
        Naming("overdue-firm-events", "These firm events are overdue, and are taken to be in the stocks", events)
            ?.WithRemedy($"The app asks what became of them.");

    private Diagnostic? UnderWayWarning(List<string> events)
    {
        if (IsAsPlanned)
        {
            return Naming("under-way-made-firm", "These events are taken to be under way, and are now firm", events);
        }

        return Naming("under-way-not-firm", "These events were to be under way, but are not firm, so they go", events)
            ?.WithRemedy($"If they have begun, import them as firm events. {AsPlannedOption} would keep them.");
    }

    private Diagnostic? OldStocksWarning(List<string> items) =>
        Naming("old-stocks", "These items keep a stock of an earlier day", items)
            ?.WithRemedy($"Import their stocks of {CellText.Of(Day)}.");

    private bool TakesExpectedStocks(Snapshot snapshot, ItemInput item) =>
        IsAsPlanned
        && snapshot.FindLine(PlantLines.KeyOf(item)) is { IsUpToDate: true } line
        && ExpectedStocks.Of(item, line.Plan, Day).Count > 0;

    private PreparedMove OnlySetStart(Snapshot snapshot)
    {
        var editor = new PlantEditor(snapshot.Data);
        editor.SetSetting(Columns.Start, CellText.Of(Day));
        return new(new($"Start on {CellText.Of(Day)}", editor.Changes), Warnings: []);
    }
}
