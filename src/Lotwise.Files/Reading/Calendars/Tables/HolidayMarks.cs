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

    /// <summary>The headers of the columns that tell rows apart in a way that is not followed.</summary>
    public IEnumerable<string> UnusedColumns => header.Cells.Where((_, index) => IsUnused(index));

    /// <summary>Why a row closes nothing, or null if it is a holiday.</summary>
    /// <exception cref="UnreadableException">An answer is not understood.</exception>
    public HolidayNote? ReasonToSkip(Row row, Phrase place)
    {
        var kinds = row
            .Cells.Where((_, index) => header[index] is HolidayColumn.Kind or HolidayColumn.IsClosed)
            .ToList();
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
        return isWorking || kinds.Exists(HolidayWords.MeansWorking) ? HolidayNote.Working : null;
    }

    /// <summary>What a row answers in a column, or null if it gives no answer.</summary>
    public bool? Says(Row row, HolidayColumn column) =>
        row.HasValue(header.IndexOf(column)) ? HolidayWords.ReadFlag(row.Cells[header.IndexOf(column)]) : null;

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

        return header[index] == HolidayColumn.Other && answers[index].SetEquals([true, false]);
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
