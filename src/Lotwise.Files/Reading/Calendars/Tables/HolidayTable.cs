using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>
/// Reads holidays from the rows of a table, which need not have a header. A row with one date is a day. A row with two
/// is a range, unless a header calls them something else. Other cells, such as a holiday's name, are passed over.
/// </summary>
/// <param name="file">What to call the table in messages.</param>
/// <param name="warn">Takes a warning.</param>
internal sealed class HolidayTable(string file, Action<Diagnostic> warn)
{
    private const int DigitsOfYear = 4;

    /// <summary>If so many holidays, and most of them, end on the next day, that day is probably worked.</summary>
    private const int FewestSuspectEnds = 3;

    private readonly ClosedTimes closed = new($"{file}");
    private readonly HolidayNotes notes = new(file);
    private HolidayHeader header = new([]);

    /// <summary>What the number of a row counts.</summary>
    public string RowWord { get; init; } = "row";

    /// <param name="records">All rows.</param>
    /// <param name="mayBeEmpty">Whether a header alone is no fault, as on the sheet of a template.</param>
    /// <exception cref="UnreadableException">A row is not understood, or there are none or too many.</exception>
    public ClosedTimes Read(IEnumerable<Row> records, bool mayBeEmpty = false)
    {
        var rows = BelowHeader(HolidayCells.Filled(records, file));
        if (rows.Count == 0 && !mayBeEmpty)
        {
            throw new UnreadableException(WrongNumberOfDates(file));
        }

        var texts = HolidayText.Of(rows.SelectMany(row => row.Cells));
        var marks = new HolidayMarks(header, rows);
        List<Entry> entries = [];
        foreach (var row in rows)
        {
            InRow(row, () => entries.AddRange(ReadRow(row, texts, marks)));
        }

        foreach (var entry in WithSettledEnds(entries))
        {
            InRow(entry.Row, () => entry.Span.AddTo(closed, PlaceOf(entry.Row), TitleOf(entry.Row)));
        }

        foreach (string column in marks.UnusedColumns)
        {
            notes.Add(HolidayNote.UnusedColumn, Words.Quote(column));
        }

        notes.Report(warn);
        return closed;
    }

    public static Diagnostic WrongNumberOfDates(string file)
    {
        string most = Words.Count(HolidayLimits.MostRows);
        Phrase problem = $"{file} must hold from 1 to {most} dates, one or a range on each row.";
        return new Diagnostic("holiday-count-out-of-range", problem)
            .InFile(file)
            .WithValue("limit", HolidayLimits.MostRows);
    }

    private static bool HasDate(Row row) => row.Cells.Any(HolidayText.StartsWithDate);

    /// <summary>A title may name a year. A row with any other number was probably meant to hold a date.</summary>
    private static bool MayBeHeading(Row row) =>
        !HasDate(row)
        && !row.Cells.SelectMany(UnitWords.Split).Any(word => char.IsDigit(word[0]) && word.Length != DigitsOfYear);

    /// <summary>A header may hold a number too, as in "Shift 1", if it leaves no doubt about its dates.</summary>
    private static bool IsHeader(Row row)
    {
        if (row.Cells.Count(cell => cell != "") < 2 || HasDate(row))
        {
            return false;
        }

        var names = new HolidayHeader(row.Cells);
        bool namesRange = names.Has(HolidayColumn.Start) && names.Has(HolidayColumn.End);
        return names.Has(HolidayColumn.Date) || namesRange || (names.NamesDates && MayBeHeading(row));
    }

    private string NameOf(Row row) => $"{RowWord} {row.Number}";

    private Phrase PlaceOf(Row row) => $"{file}, {NameOf(row)}";

    /// <summary>What a holiday is called: the first words on its row that say nothing about its time.</summary>
    private string TitleOf(Row row)
    {
        var others = row.Cells.Where((_, index) => header[index] == HolidayColumn.Other);
        return others.FirstOrDefault(cell => cell.Any(char.IsLetter) && !HolidayText.StartsWithDate(cell), "");
    }

    /// <summary>Finds the header, and returns the rows under it. A page break may repeat it.</summary>
    private List<Row> BelowHeader(List<Row> rows)
    {
        int headings = rows.TakeWhile(MayBeHeading).Count();
        var start = rows.Take(Table.MostTitleRows + 1).ToList();
        int named = start.FindIndex(IsHeader);
        int above = named >= 0 ? named + 1 : headings;
        foreach (var title in rows.Take(above).Where(HasDate))
        {
            notes.Add(HolidayNote.AboveHeader, NameOf(title));
        }

        // A heading in a single cell is a title, and says nothing about columns.
        var heading = named >= 0 ? rows[named] : rows.Take(above).LastOrDefault();
        string[] cells = heading?.Cells ?? [];
        header = new(cells.Count(cell => cell != "") > 1 ? cells : []);
        if ((long)rows.Count * header.Cells.Length > HolidayLimits.MostCells)
        {
            throw HolidayLimits.Exceeded(file, HolidayLimits.MostCells, "cells");
        }

        var below = rows.Skip(above).Where(row => !row.Cells.SequenceEqual(cells));
        below = below.Select(row => ZonedDates.WithoutZonesOfWholeDays(row, header));
        return [.. below.Select(row => row.Resized(Math.Max(row.Cells.Length, header.Cells.Length)))];
    }

    private List<Entry> ReadRow(Row row, HolidayText texts, HolidayMarks marks)
    {
        var place = PlaceOf(row);
        if (row.Problem is { } problem)
        {
            throw new UnreadableException(problem.WithPrefix($"{place}: "));
        }

        if (marks.ReasonToSkip(row, place) is { } reason)
        {
            notes.Add(reason, NameOf(row));
            NoteListed(row, texts);
            return [];
        }

        ZonedDates.RequireNone(row, header, place);
        var spans = new HolidayRow(row, place, header, texts).Read(marks);
        bool speaksOfPart = row.Cells.Where((_, index) => header[index] == HolidayColumn.Other).Any(SpeaksOfPart);
        if (speaksOfPart && !spans[0].HasHours)
        {
            notes.Add(HolidayNote.PartOfDay, NameOf(row));
        }

        if (row.Cells.Where((_, index) => header[index] == HolidayColumn.Repeats).Any(HolidayWords.MeansRepeat))
        {
            notes.Add(HolidayNote.RepeatNotFollowed, NameOf(row));
        }

        return spans.ConvertAll(span => new Entry(row, span));
    }

    /// <summary>The midnight that an export adds to a date speaks of no part of a day.</summary>
    private static bool SpeaksOfPart(string cell) =>
        HolidayWords.MentionsPartOfDay(cell) && !Plants.TableDates.IsDate(cell) && ClockText.Read(cell) is null;

    /// <summary>A day that stays open still shows how far the list reaches.</summary>
    private void NoteListed(Row row, HolidayText texts)
    {
        int index = Math.Max(header.IndexOf(HolidayColumn.Date), header.IndexOf(HolidayColumn.Start));
        if (row.HasValue(index) && texts.TryRead(row.Cells[index], PlaceOf(row)) is { } span)
        {
            closed.NoteListed(span.First);
        }
    }

    /// <summary>
    /// Settles whether the day of an end is closed. A calendar program ends a holiday at the next midnight, but a
    /// database adds 00:00 to every date. That shows in a holiday of one day, whose end is its start or is left out.
    /// </summary>
    private List<Entry> WithSettledEnds(List<Entry> entries)
    {
        if (header.ExcludesEnd)
        {
            return entries.ConvertAll(entry => entry.WithEndTime(entry.Span.EndTime ?? TimeSpan.Zero));
        }

        var wholeDays = entries.FindAll(entry => !entry.Span.HasHours);
        if (wholeDays.Exists(entry => (entry.Span.Last ?? entry.Span.First) == entry.Span.First))
        {
            bool areMidnightsMeant = wholeDays.Count < entries.Count || wholeDays.Exists(LacksTimes);
            if (!areMidnightsMeant)
            {
                return entries.ConvertAll(entry => entry.WithEndTime(null));
            }
        }
        else
        {
            NoteSuspectEnds(wholeDays.FindAll(LacksTimes));
        }

        if (!header.Has(HolidayColumn.EndTime) && !header.Has(HolidayColumn.IsAllDay))
        {
            Note(HolidayNote.EndAtMidnight, wholeDays.Where(entry => entry.Span.EndsAtMidnight));
        }

        return entries;

        static bool LacksTimes(Entry entry) => entry.Span is { StartTime: null, EndTime: null };
    }

    /// <summary>Takes the ranges without times of a table in which no holiday lasts for just one day.</summary>
    private void NoteSuspectEnds(List<Entry> ranges)
    {
        int ofTwoDays = ranges.Count(entry => entry.Span.Last == entry.Span.First.AddDays(1));
        if (header.Has(HolidayColumn.IsAllDay) || (ofTwoDays >= FewestSuspectEnds && 2 * ofTwoDays > ranges.Count))
        {
            Note(HolidayNote.LastDayCounts, ranges);
        }
    }

    private void Note(HolidayNote note, IEnumerable<Entry> entries)
    {
        foreach (var entry in entries)
        {
            notes.Add(note, NameOf(entry.Row));
        }
    }

    /// <summary>Does some work on a row, and adds the row to the values of whatever goes wrong.</summary>
    private void InRow(Row row, Action work)
    {
        try
        {
            work();
        }
        catch (UnreadableException unreadable)
        {
            throw new UnreadableException(unreadable.Diagnostics[0].InRow(file, row.Number));
        }
    }

    private sealed record Entry(Row Row, HolidaySpan Span)
    {
        /// <summary>The same with another time for its end, if it names the day of one.</summary>
        public Entry WithEndTime(TimeSpan? time) =>
            Span.Last is null ? this : this with { Span = Span with { EndTime = time } };
    }
}
