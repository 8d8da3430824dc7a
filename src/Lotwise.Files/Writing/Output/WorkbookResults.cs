using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>
/// Writes results as a workbook. Only one sheet can be written at a time. So the first is streamed, and the rows of a
/// second wait in memory until the end, when the totals and the help follow too.
/// </summary>
public sealed class WorkbookResults : IResultWriter
{
    private readonly WorkbookWriter workbook;
    private readonly IOutcomeTable first;
    private readonly IOutcomeTable? second;
    private readonly List<object?[]> secondSheetRows = [];

    /// <summary>Starts the workbook, with the header of its first sheet.</summary>
    public WorkbookResults(Stream output, IOutcomeTable first, IOutcomeTable? second = null)
    {
        this.first = first;
        this.second = second;
        workbook = new(output);
        workbook.Start(first.Name, first.Columns);
    }

    /// <summary>A last sheet that explains the columns, if any.</summary>
    public Sheet? Help { get; init; }

    /// <summary>Whether the items' costs and loads are added up on sheets of their own.</summary>
    public bool HasTotals { get; init; } = true;

    /// <summary>Sheets that follow those of the items and their totals.</summary>
    public IReadOnlyList<Sheet> FurtherSheets { get; init; } = [];

    public void Prepare(Draft draft, in Outcome outcome)
    {
        first.Write(new TypedCells(draft.FirstSheetRows), outcome);
        second?.Write(new TypedCells(draft.SecondSheetRows), outcome);
    }

    public void Write(Draft draft)
    {
        draft.FirstSheetRows.ForEach(workbook.Add);
        draft.FirstSheetRows.Clear();
        secondSheetRows.AddRange(draft.SecondSheetRows);
        draft.SecondSheetRows.Clear();
    }

    public void Finish(Tally tally) => workbook.Finish(LaterSheets(tally));

    public void Dispose() => workbook.Dispose();

    private IEnumerable<Sheet> LaterSheets(Tally tally)
    {
        if (second is not null)
        {
            yield return new(second.Name, second.Columns, secondSheetRows);
        }

        if (HasTotals)
        {
            yield return tally.Summary();
            if (tally.Lines.ToSheet() is { } lines)
            {
                yield return lines;
            }
        }

        foreach (var sheet in FurtherSheets)
        {
            yield return sheet;
        }

        if (Help is not null)
        {
            yield return Help;
        }
    }
}
