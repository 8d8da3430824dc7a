using System.Text.Json;
using Lotwise.Files.Writing.Tables;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>How one kind of study is written: as text, as the rows of a table, and as JSON objects.</summary>
/// <remarks>
/// Each format also offers its sentences and grids one by one, for the app. Those that name a field take a function
/// <c>nameOf</c>, which gives the reader's word for it. Without one, a field is called what files call it.
/// </remarks>
public abstract class StudyFormat : IOutcomeTable, IResultFormat
{
    /// <summary>The name of its sheet in a workbook.</summary>
    public abstract string Name { get; }

    public abstract SheetColumn[] Columns { get; }

    /// <summary>Whether an item gives one JSON object, and not a list of them.</summary>
    public virtual bool HasOneObjectPerItem => false;

    /// <summary>Writes an item as text for a terminal.</summary>
    public abstract void Write(TextBuffer output, in Outcome outcome);

    /// <summary>Nothing follows the text of the last item.</summary>
    public void Finish(TextBuffer output, Tally tally) { }

    /// <summary>Writes an item as rows of a table.</summary>
    public virtual void Write(ICells cells, in Outcome outcome)
    {
        foreach (object?[] row in Rows(outcome))
        {
            cells.AddRow(row, Columns.Length);
        }
    }

    /// <summary>For each of an item's JSON objects, what writes its fields. By default they are its rows.</summary>
    public virtual IEnumerable<Action<Utf8JsonWriter>> Objects(Outcome outcome)
    {
        foreach (object?[] row in Rows(outcome))
        {
            yield return json => json.WriteRow(Columns, row);
        }
    }

    /// <summary>A phrase as text, with the reader's words for its terms.</summary>
    protected static string Worded(Phrase phrase, Func<ITerm, string>? nameOf) =>
        nameOf is null ? phrase.ToString() : phrase.ToString(nameOf);

    protected static void WriteWarning(TextBuffer output, Result result)
    {
        if (result.Warning is { } warning)
        {
            Display.Paragraph(output, $"Warning: {warning}");
        }
    }

    /// <summary>An item's rows in the table. An item without a result has one row that says why.</summary>
    protected abstract IEnumerable<object?[]> Rows(Outcome outcome);
}
