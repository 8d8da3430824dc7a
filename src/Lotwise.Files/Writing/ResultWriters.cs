using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>The output of some consecutive items, before its turn has come.</summary>
public sealed class Draft
{
    public TextBuffer Text { get; } = new();

    /// <summary>For a workbook: the rows of its first sheet, and of its second.</summary>
    public List<object?[]>[] Rows { get; } =
    [
        [],
        [],
    ];

    /// <summary>For output that is written only once all items are known.</summary>
    public List<Outcome> Outcomes => field ??= [];
}

/// <summary>Writes results to a stream. Items are drafted on any thread and in any order; drafts are written in input order.</summary>
public interface IResultWriter : IDisposable
{
    void Prepare(Draft draft, in Outcome outcome);

    /// <summary>Writes a draft, and leaves it empty.</summary>
    void Write(Draft draft);

    void End(Tally tally);
}

/// <summary>A way to write results as text.</summary>
public interface IResultFormat
{
    void Begin(TextBuffer output) { }

    void Write(TextBuffer output, in Outcome outcome);

    void End(TextBuffer output, Tally tally) { }
}

public sealed class CsvFormat(IOutcomeTable table, char delimiter) : IResultFormat
{
    public void Begin(TextBuffer output) => new CsvCells(output, delimiter).Header(table.Columns);

    public void Write(TextBuffer output, in Outcome outcome) => table.Write(new CsvCells(output, delimiter), outcome);
}

public sealed class TextResults : IResultWriter
{
    private readonly IResultFormat format;
    private readonly Stream output;
    private readonly Draft frame = new();

    public TextResults(IResultFormat format, Stream output)
    {
        (this.format, this.output) = (format, output);
        format.Begin(frame.Text);
        Write(frame);
    }

    public void Prepare(Draft draft, in Outcome outcome) => format.Write(draft.Text, outcome);

    public void Write(Draft draft)
    {
        output.Write(draft.Text.Bytes.WrittenSpan);
        draft.Text.Bytes.ResetWrittenCount();
    }

    public void End(Tally tally)
    {
        format.End(frame.Text, tally);
        Write(frame);
    }

    public void Dispose() { }
}

/// <summary>A workbook whose first sheet is streamed. A second one, which waits in memory, and the totals follow.</summary>
public sealed class WorkbookResults : IResultWriter
{
    private readonly WorkbookWriter workbook;
    private readonly IOutcomeTable first;
    private readonly IOutcomeTable? second;
    private readonly List<object?[]> waiting = [];

    public WorkbookResults(Stream output, IOutcomeTable first, IOutcomeTable? second = null)
    {
        (workbook, this.first, this.second) = (new(output), first, second);
        workbook.Start(first.Name, first.Columns);
    }

    /// <summary>What explains the columns, if anything.</summary>
    public Sheet? Help { get; init; }

    /// <summary>Whether the items' costs and loads are added up on sheets of their own.</summary>
    public bool HasTotals { get; init; } = true;

    public void Prepare(Draft draft, in Outcome outcome)
    {
        first.Write(new TypedCells(draft.Rows[0]), outcome);
        second?.Write(new TypedCells(draft.Rows[1]), outcome);
    }

    public void Write(Draft draft)
    {
        draft.Rows[0].ForEach(workbook.Add);
        waiting.AddRange(draft.Rows[1]);
        Array.ForEach(draft.Rows, rows => rows.Clear());
    }

    public void End(Tally tally) =>
        workbook.Finish(
            new[]
            {
                second is null ? null : new Sheet(second.Name, second.Columns, waiting),
                HasTotals ? tally.Summary() : null,
                HasTotals ? tally.Lines.ToSheet() : null,
                Help,
            }.OfType<Sheet>()
        );

    public void Dispose() => workbook.Dispose();
}

/// <summary>Keeps every outcome, for a page that shows them together.</summary>
/// <param name="most">The items past which it refuses.</param>
/// <param name="write">Writes the page.</param>
public sealed class KeptResults(int most, Action<List<Outcome>, Tally> write) : IResultWriter
{
    private readonly List<Outcome> outcomes = [];

    public static void Check(long items, int most)
    {
        if (items > most)
        {
            throw new UnreadableException(
                $"There are more than {Words.Count(most)} items, which is the limit for this page. Choose some with --item, or write a workbook."
            );
        }
    }

    public void Prepare(Draft draft, in Outcome outcome) => draft.Outcomes.Add(outcome);

    public void Write(Draft draft)
    {
        outcomes.AddRange(draft.Outcomes);
        draft.Outcomes.Clear();
        Check(outcomes.Count, most);
    }

    public void End(Tally tally) => write(outcomes, tally);

    public void Dispose() { }
}
