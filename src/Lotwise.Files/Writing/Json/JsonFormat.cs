using System.Text.Json;
using Lotwise.Files.Reading;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;

namespace Lotwise.Files.Writing;

/// <summary>Writes one result as a JSON object, or several as a list of them, at full precision.</summary>
/// <param name="columns">The columns of the input.</param>
/// <param name="isList">Whether the input is a list of items, and the output therefore too.</param>
public sealed class JsonFormat(Column[] columns, bool isList) : IResultFormat
{
    /// <summary>Writes the <see cref="ResultColumns"/> into an object that is already open.</summary>
    public static void WriteColumns(Utf8JsonWriter json, Result result)
    {
        foreach (var column in ResultColumns.All)
        {
            if (column.AppliesTo(result))
            {
                WriteColumn(json, column, result);
            }
        }
    }

    public void Begin(TextBuffer output)
    {
        if (isList)
        {
            output.Write('[');
        }
    }

    public void Write(TextBuffer output, in Outcome outcome)
    {
        if (isList)
        {
            output.Line(outcome.Index == 0 ? "" : ",");
        }

        using var json = Json.To(output);
        json.WriteStartObject();
        WriteItem(json, outcome);
        json.WriteEndObject();
    }

    public void Finish(TextBuffer output, Tally tally)
    {
        output.Line();
        if (isList)
        {
            output.Line("]");
        }
    }

    private static void WriteColumn(Utf8JsonWriter json, ResultColumn column, Result result)
    {
        if (column.NamesInJson is { } namesOf)
        {
            if (namesOf(result) is { } names)
            {
                json.WriteTexts(column.Name, names);
            }
        }
        else if (column.Text is { } textOf)
        {
            string? text = textOf(result);
            if (text is not null || !column.IsRemark)
            {
                json.WriteString(column.Name, text);
            }
        }
        else if (column.List is { } listOf)
        {
            // The writer would give each number a line of its own.
            json.WritePropertyName(column.Name);
            json.WriteRawValue($"[{string.Join(", ", listOf(result))}]", skipInputValidation: true);
        }
        else if (column.Number?.Invoke(result) is { } number)
        {
            json.WriteNumber(column.Name, number);
        }
    }

    private static void WriteExplanation(Utf8JsonWriter json, Explanation explanation)
    {
        json.WriteStartObject("explanation");
        json.WriteNumber("steps", explanation.Steps);
        json.WriteList("families", explanation.Families, family =>
        {
            json.WriteString("plans", family.Plans);
            json.WriteString("closed_by", family.ClosedBy);
            json.WriteNumber("lower_bound", family.LowerBound);
            json.WriteNumber("counts_examined", family.CountsExamined);
            json.WriteNumber("plans_priced", family.PlansPriced);
        });
        json.WriteList("alternatives", explanation.Alternatives, alternative =>
        {
            json.WriteNumber("extra_cost", alternative.TotalCost - explanation.BestTotalCost);
            WriteColumns(json, alternative);
        });
        json.WriteBoolean("alternatives_proven", explanation.AlternativesProven);
        json.WriteEndObject();
    }

    private void WriteItem(Utf8JsonWriter json, in Outcome outcome)
    {
        var result = outcome.Result;
        json.WriteNumber("format", JsonVersion.Current);
        json.WriteString("item", result.Item);
        json.WriteIfGiven(Fields.Description.Name, outcome.Description);
        WriteColumns(json, result);
        var scheduled = ScheduledItem.Of(outcome);
        bool hasCosts = result.HasPlan || scheduled is not null;
        if (hasCosts && outcome.Scenario is { } scenario)
        {
            json.WriteString(Fields.TimeUnit.Name, scenario.TimeUnit.Word());
            json.WriteIfGiven(Fields.Currency.Name, scenario.Currency);
        }

        if (result.HasPlan)
        {
            WriteBuyers(json, result.Buyers, outcome.Row);
            PlanJson.Write(json, result, result.Plan);
        }

        if (scheduled is not null)
        {
            ScheduleJson.Write(json, scheduled);
        }

        if (result.Explanation is { } explanation)
        {
            WriteExplanation(json, explanation);
        }

        WriteOtherColumns(json, outcome.Row);
    }

    private void WriteBuyers(Utf8JsonWriter json, IReadOnlyList<BuyerShare> buyers, Row item)
    {
        if (buyers.Count == 0)
        {
            return;
        }

        json.WriteStartArray("buyers");
        foreach (var (buyer, row) in buyers.Zip(item.Buyers))
        {
            json.WriteStartObject();
            json.WriteString("name", buyer.Name);
            foreach (var column in BuyerColumns.All)
            {
                json.WriteNumber(column.Name, column.Of(buyer));
            }

            WriteOtherColumns(json, row);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    /// <summary>
    /// Hands on the cells of the input that take no part in the plan, such as a note, if there are any.
    /// </summary>
    private void WriteOtherColumns(Utf8JsonWriter json, Row row)
    {
        int first = 0;
        while (first < columns.Length && !IsHandedOn(row, first))
        {
            first++;
        }

        if (first == columns.Length)
        {
            return;
        }

        HashSet<string> headersSoFar = [];
        json.WriteStartObject("other_columns");
        for (int index = first; index < columns.Length; index++)
        {
            if (IsHandedOn(row, index))
            {
                json.WriteString(KeyOf(index, headersSoFar), row.Cells[index]);
            }
        }

        json.WriteEndObject();
    }

    private bool IsHandedOn(Row row, int index)
    {
        bool isEmpty = columns[index].Name == "" && row.Cells[index] == "";

        // Programs read a table's description from here too, under its own header.
        var field = columns[index].Field;
        return (field is null || field == Fields.Description) && !isEmpty;
    }

    /// <summary>A column's header. One that is blank or repeated gets its number, so that all keys differ.</summary>
    private string KeyOf(int index, HashSet<string> headersSoFar)
    {
        string header = columns[index].Name;
        if (header != "" && headersSoFar.Add(header))
        {
            return header;
        }

        return $"{header} (column {index + 1})".TrimStart();
    }
}
