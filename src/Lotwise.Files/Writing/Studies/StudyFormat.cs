using System.Text.Json;
using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing.Studies;

/// <summary>How one kind of study is written: as text, as the rows of a table, and as JSON objects.</summary>
public abstract class StudyFormat : IOutcomeTable, IResultFormat
{
    public abstract string Name { get; }

    public abstract SheetColumn[] Columns { get; }

    /// <summary>Whether an item gives one JSON object, and not a list of them.</summary>
    public virtual bool HasOneObjectPerItem => false;

    public abstract void Write(TextBuffer output, in Outcome outcome);

    public void Finish(TextBuffer output, Tally tally) { }

    public virtual void Write(ICells cells, in Outcome outcome)
    {
        foreach (object?[] row in Rows(outcome))
        {
            cells.AddRow(row, Columns.Length);
        }
    }

    /// <summary>What writes the fields of each of an item's objects. Unless a study says otherwise, they are its rows.</summary>
    public virtual IEnumerable<Action<Utf8JsonWriter>> Objects(Outcome outcome) =>
        Rows(outcome).Select(row => (Action<Utf8JsonWriter>)(json => json.WriteRow(Columns, row)));

    /// <summary>An item without a result has one row that says why.</summary>
    protected abstract IEnumerable<object?[]> Rows(Outcome outcome);
}

/// <summary>A study as JSON: a list of objects, or only the one if there is no list of items and the study gives one per item.</summary>
public sealed class StudyJson(StudyFormat study, bool isList) : IResultFormat
{
    public void Begin(TextBuffer output) => output.Write(isList ? "[" : "");

    public void Write(TextBuffer output, in Outcome outcome)
    {
        bool isFirst = outcome.Index == 0;
        foreach (var writeFields in study.Objects(outcome))
        {
            output.Write(
                !isList ? ""
                : isFirst ? "\n"
                : ",\n"
            );
            isFirst = false;
            using var json = Json.To(output);
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }
    }

    public void Finish(TextBuffer output, Tally tally) => output.Line(isList ? "\n]" : "");
}
