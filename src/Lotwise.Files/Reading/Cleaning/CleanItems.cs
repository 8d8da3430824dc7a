using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>Brings the items of a file into clean form, with a row for each buyer.</summary>
/// <param name="input">The items, of which no row has been read yet.</param>
/// <param name="forecast">Takes the forecasts that stand within the items.</param>
/// <param name="findings">Takes the cells that cannot be read.</param>
internal sealed class CleanItems(Input input, CleanForecast forecast, Findings findings)
{
    private readonly ScenarioReader reader = input.CreateReader();
    private readonly List<CleanRow> rows = [];
    private readonly List<string> refusedItems = [];
    private readonly HashSet<CleanCell> unreadable = [];

    /// <exception cref="UnreadableException">No column names the items, or there are too many.</exception>
    public CleanTable Read(int mostItems)
    {
        if (input.Preview.Count > 0 && Column.IndexOf(input.Columns, Fields.Item) < 0)
        {
            throw new UnreadableException(NoItemColumn());
        }

        foreach (var (index, item) in input.Rows.Index())
        {
            if (index == mostItems)
            {
                throw new UnreadableException(TooManyItems(mostItems));
            }

            ReadItem(item);
        }

        var fields = input.Columns.Select(column => column.Field).OfType<Field>().Except([Fields.Forecast]);
        return new(input.Name, [.. fields.Select(field => field.Name)], rows)
        {
            RefusedItems = refusedItems,
            Unreadable = unreadable,
            HasForecasts = Column.IndexOf(input.Columns, Fields.Forecast) >= 0,
        };
    }

    /// <summary>Rows are matched by their item and buyer, so it does no harm if an item's rows stand apart.</summary>
    private static Row WithoutDistance(Row item) =>
        item.Problem?.Code == "buyers-apart" ? item with { Problem = null } : item;

    private void ReadItem(Row item)
    {
        item = WithoutDistance(item);
        string name = reader.Item(item)?.Trim() ?? "";
        if (name == "")
        {
            Refuse(item, name, item.Problem ?? WithoutName());
            return;
        }

        if (item.Buyers.Select(FormulaAsName).FirstOrDefault(each => each is not null) is { } formula)
        {
            refusedItems.Add(name);
            Refuse(item, name, formula.WithPrefix($"The item is left out. "));
            return;
        }

        // The values of such a row may stand under the wrong headers.
        if (item.Buyers.FirstOrDefault(row => row.Problem is not null) is { Problem: { } problem } faulty)
        {
            refusedItems.Add(name);
            Refuse(faulty, name, problem.WithPrefix($"{Words.Quote(name)} is left out. "));
            return;
        }

        rows.AddRange(item.Buyers.Select(row => Clean(row, name)));
        ReadForecast(item, name);
        reader.Read(item, out var remarks);
        foreach (var refusal in Remark.Problems(remarks).Where(IsAboutCell))
        {
            Refuse(item, name, refusal);
            foreach (var row in item.Buyers)
            {
                NoteUnreadable(row, refusal.Fields);
            }
        }
    }

    private Diagnostic? FormulaAsName(Row row)
    {
        foreach (var (index, column) in input.Columns.Index())
        {
            bool isName = column.Field == Fields.Item || column.Field == Fields.Buyer;
            if (isName && UnsavedFormula.Is(row.Cells[index]))
            {
                return UnsavedFormula.Refuse(column.Name, row.Cells[index]);
            }
        }

        return null;
    }

    /// <summary>Notes the cells of some fields that are wrong by themselves, whatever stands beside them.</summary>
    private void NoteUnreadable(Row row, IEnumerable<Field> fields)
    {
        foreach (var field in fields)
        {
            int index = Column.IndexOf(input.Columns, field);
            if (row.HasValue(index) && IsWrongAlone(row, index))
            {
                unreadable.Add(new(field.Name, CleanText.Of(input.Columns[index], row, index).Trim()));
            }
        }
    }

    private bool IsWrongAlone(Row row, int index)
    {
        var column = input.Columns[index];
        var cell = new Row(row.Number, [row.Cells[index]]) { Stored = [row.Stored?[index]] };
        new ScenarioReader([column]).Read(cell, out var remarks);
        return Remark.Problems(remarks).Any(IsAboutText);

        bool IsAboutText(Diagnostic problem) =>
            problem.Code != "missing-field"
            && problem.Values.GetValueOrDefault("reason") is not "missing-basis"
            && problem.Fields is [var first, ..]
            && first == column.Field;
    }

    /// <summary>A value that this file lacks may be known from elsewhere.</summary>
    private bool IsAboutCell(Diagnostic problem)
    {
        bool lacksBasis = problem.Values.GetValueOrDefault("reason") is "missing-basis";
        if (lacksBasis && problem.Fields is [NumberField { Basis: { } basis }, ..])
        {
            return Column.IndexOf(input.Columns, basis) >= 0 && basis != Fields.Demand;
        }

        return problem.Code != "missing-field";
    }

    private CleanRow Clean(Row row, string name)
    {
        Dictionary<string, string> cells = [];
        foreach (var (index, column) in input.Columns.Index())
        {
            if (column.Field is DatesField dates)
            {
                cells[dates.Name] = CleanDates(dates, row.Cells[index]);
            }
            else if (column.Field is { } field and not ForecastField)
            {
                cells[field.Name] = CleanText.Of(column, row, index).Trim();
            }

            if (column.Field is LabelField label && UnsavedFormula.Is(row.Cells[index]))
            {
                unreadable.Add(new(label.Name, row.Cells[index]));
                Refuse(row, name, UnsavedFormula.Refuse(column.Name, row.Cells[index]));
            }
        }

        cells[Fields.Item.Name] = name;
        return CleanRow.Of(row.Number, cells);
    }

    private static string CleanDates(Field field, string cell)
    {
        try
        {
            return CleanTimes.ListOf(ListCells.ReadDates(field, cell));
        }
        catch (UnreadableException)
        {
            // Reading the whole item names it.
            return cell;
        }
    }

    /// <summary>Reading the whole item names a forecast that cannot be read.</summary>
    private void ReadForecast(Row item, string name)
    {
        var forecasts = reader.ForecastReader;
        if (item.More.Count == 0)
        {
            Take(buyer: "", forecasts.OfOnlyBuyer(item, out var problem), problem);
            return;
        }

        int buyerColumn = Column.IndexOf(input.Columns, Fields.Buyer);
        foreach (var row in item.Buyers)
        {
            Take(row.Cells[buyerColumn], forecasts.OfBuyer(row, out var problem), problem);
        }

        Take(buyer: "", forecasts.OfItem(item, item.Buyers.Count, out var problemOfItem), problemOfItem);

        void Take(string buyer, IReadOnlyList<ForecastPeriod>? periods, Diagnostic? problem)
        {
            forecast.Add(name, buyer, periods ?? []);
            if (problem is not null)
            {
                forecast.Refuse(name);
            }
        }
    }

    private void Refuse(Row row, string name, Diagnostic problem)
    {
        var placed = problem.InRow(input.Name, row.Number).WithPrefix($"{input.Place(row)}");
        findings.Refuse(placed.WithValue("item", name));
    }

    private static Diagnostic WithoutName() =>
        new Diagnostic("row-without-item", $"{Fields.Item} is blank, so the row is left out.")
            .About(Fields.Item)
            .WithRemedy($"Give every item a name.");

    private Diagnostic NoItemColumn() =>
        new Diagnostic("missing-column", $"{input.Name} has no column for {Fields.Item}.")
            .InFile(input.Name)
            .WithValue("column", Fields.Item.Name)
            .WithRemedy($"Say which column names the items, or add one.");

    private Diagnostic TooManyItems(int limit) =>
        new Diagnostic(ItemIndex.TooManyCode, $"{input.Name} has more than {Words.Count(limit)} items, the limit.")
            .InFile(input.Name)
            .WithValue("limit", limit)
            .WithRemedy($"Split it by line.");
}
