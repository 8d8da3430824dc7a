using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Reads the columns of a table of holidays that answer a question, such as "Working day".</summary>
/// <param name="header">The header.</param>
/// <param name="rows">The rows under it, each at least as wide.</param>
internal sealed class HolidayMarks(HolidayHeader header, List<Row> rows)
{
    /// <summary>For each column, the answers that it has. Null stands for a text that is neither yes nor no.</summary>
    private readonly HashSet<bool?>[] answers =
    [
        .. header.Cells.Select(
            (_, index) =>
                rows.Where(row => row.HasValue(index))
                    .Select(row => HolidayWords.ReadFlag(row.Cells[index]))
                    .ToHashSet()
        ),
    ];

    /// <summary>A column with words such as Open and Closed gives the kind of day, whatever its header is.</summary>
    private readonly int unnamedKind = FindUnnamedKind(header, rows);

    /// <summary>The headers of the columns that tell rows apart in a way that is not followed.</summary>
    public IEnumerable<string> UnusedColumns => header.Cells.Where((_, index) => IsUnused(index));

    /// <summary>Why a row closes nothing, or null if it is a holiday.</summary>
    /// <exception cref="UnreadableException">An answer is not understood.</exception>
    public HolidayNote? ReasonToSkip(Row row, Phrase place)
    {
        var kinds = row.Cells.Where((_, index) => GivesKind(index)).ToList();
        if (Says(row, HolidayColumn.IsCancelled) == true || kinds.Exists(HolidayWords.MeansCancelled))
        {
            return HolidayNote.Cancelled;
        }

        if (kinds.Exists(HolidayWords.MeansObservance))
        {
            return HolidayNote.Observance;
        }

        // A table with both columns may have a Sunday that is no holiday, or a holiday on which people work.
        bool isWorking = Decide(row, HolidayColumn.IsWorking, place)
            ?? Decide(row, HolidayColumn.IsClosed, place) == false;
        int openHours = header.IndexOf(HolidayColumn.OpenHours);
        isWorking |= row.HasValue(openHours) && IsWholeDayOfWork(row.Cells[openHours]);
        return isWorking || kinds.Exists(HolidayWords.MeansWorking) ? HolidayNote.Working : null;
    }

    /// <summary>What a row answers in a column, or null if it gives no answer.</summary>
    public bool? Says(Row row, HolidayColumn column) =>
        row.HasValue(header.IndexOf(column)) ? HolidayWords.ReadFlag(row.Cells[header.IndexOf(column)]) : null;

    /// <summary>Hours such as "8 - 12" start with a number too, but are no number of hours.</summary>
    private static bool IsWholeDayOfWork(string hours) =>
        HolidayRow.IsWholeDay(hours) && !hours.Split(' ').Skip(1).Any(word => word.Any(char.IsDigit));

    /// <summary>The place of the only column that holds nothing but kinds of days, or -1.</summary>
    private static int FindUnnamedKind(HolidayHeader header, List<Row> rows)
    {
        if (header.Has(HolidayColumn.IsWorking) || header.Has(HolidayColumn.OpenHours))
        {
            return -1;
        }

        var others = Enumerable.Range(0, header.Cells.Length).Where(index => header[index] == HolidayColumn.Other);
        int[] found = [.. others.Where(HoldsKinds)];
        return found is [var only] ? only : -1;

        bool HoldsKinds(int index)
        {
            var words = rows.Select(row => row.Cells[index]).Where(cell => cell != "").ToHashSet();
            return words.Any(HolidayWords.MeansNoHoliday)
                && words.Any(HolidayWords.MeansClosed)
                && words.All(word => HolidayWords.MeansNoHoliday(word) || HolidayWords.MeansClosed(word));
        }
    }

    /// <summary>Without a header, any cell may give the kind of day.</summary>
    private bool GivesKind(int index) =>
        header[index] is HolidayColumn.Kind or HolidayColumn.IsClosed
        || index == unnamedKind
        || header.Cells.Length == 0;

    /// <summary>The same where a blank is an answer too: the opposite of the only one that the column has.</summary>
    private bool? Decide(Row row, HolidayColumn column, Phrase place)
    {
        // A column that is called Holiday often holds names.
        int index = Enumerable
            .Range(0, answers.Length)
            .FirstOrDefault(each => header[each] == column && Answers(each), -1);
        if (index < 0)
        {
            return null;
        }

        string cell = row.Cells[index];
        if (cell == "" && answers[index].Count == 1)
        {
            return !answers[index].Single();
        }

        return HolidayWords.ReadFlag(cell) ?? throw NoAnswer(header.Cells[index], cell, place);
    }

    private bool Answers(int index) =>
        header[index] == HolidayColumn.IsWorking
            ? answers[index].Count > 0
            : answers[index].Any(each => each is not null);

    private bool IsUnused(int index)
    {
        if (header[index] == HolidayColumn.Place)
        {
            bool isLine = FieldNames.Key(header.Cells[index]) == Fields.Line.Name && answers[index].Count > 0;
            return isLine || rows.DistinctBy(row => row.Cells[index]).Skip(1).Any();
        }

        if (header[index] != HolidayColumn.Other || index == unnamedKind)
        {
            return false;
        }

        bool marksSomeRows = answers[index].SetEquals([true]) && rows.Exists(row => !row.HasValue(index));
        return marksSomeRows
            || answers[index].SetEquals([true, false])
            || rows.Exists(row => HolidayWords.MeansNoHoliday(row.Cells[index]));
    }

    private static UnreadableException NoAnswer(string column, string cell, Phrase place)
    {
        string value = cell == "" ? "blank" : Words.Quote(cell);
        return new(
            new Diagnostic("invalid-holiday-mark", $"{place}: {Words.Quote(column)} is {value}.")
                .WithValue("column", column)
                .WithValue("value", cell)
                .WithRemedy($"Enter yes or no.")
        );
    }
}
