using Lotwise.Files;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Lines;

/// <summary>What all lines share: the horizon, the usual working week and the holidays.</summary>
public sealed class PlantCalendar
{
    private PlantCalendar(IReadOnlyList<TableRow> rows, ScheduleOptions options, IReadOnlyList<CellProblem> problems)
    {
        Rows = rows;
        Options = options;
        Problems = problems;
    }

    public ScheduleOptions Options { get; }

    /// <summary>The holidays that cannot be read, and so are left out.</summary>
    public IReadOnlyList<CellProblem> Problems { get; }

    /// <summary>The rows that it was read from.</summary>
    internal IReadOnlyList<TableRow> Rows { get; }

    /// <summary>The calendar of a plant. An earlier one is kept if its rows are still the same.</summary>
    internal static PlantCalendar Of(PlantData data, PlantCalendar? earlier)
    {
        TableRow[] rows = [data.SettingsRow, .. data[PlantTable.Holidays]];
        if (earlier is not null && earlier.Rows.SequenceEqual(rows, ReferenceEqualityComparer.Instance))
        {
            return earlier;
        }

        var options = data.Settings.ToOptions();
        HashSet<DateOnly> holidays = [];
        List<TimePeriod> closures = [];
        List<CellProblem> problems = [];
        foreach (var row in data[PlantTable.Holidays].Where(row => row.Cells.Count > 0))
        {
            try
            {
                var closed = Read(row).AddTo(options.Calendar);
                holidays.UnionWith(closed.Holidays);
                closures.AddRange(closed.Closures);
            }
            catch (UnreadableException unreadable)
            {
                string column = CellText.ReadTime(row[Columns.From]) is null ? Columns.From : Columns.To;
                problems.Add(new(PlantTable.Holidays, row.Id, column, unreadable.Diagnostics[0]));
            }
        }

        var calendar = options.Calendar with { Holidays = holidays, Closures = closures };
        return new(rows, options with { Calendar = calendar }, problems);
    }

    private static ClosedTimes Read(TableRow row)
    {
        string from = row[Columns.From];
        if (from == "")
        {
            var problem = new Diagnostic("missing-date", $"The holiday has no first day.");
            throw new UnreadableException(problem.WithRemedy($"Enter one, such as 2027-05-06."));
        }

        string days = row[Columns.To] == "" ? from : $"{from}..{row[Columns.To]}";
        return Holidays.FromCell(days, $"The holiday");
    }
}
