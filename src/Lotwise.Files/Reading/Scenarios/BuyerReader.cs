using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads an item that has a row for each of several buyers. Each row is read as a scenario with one buyer, and these
/// are then joined. A value that is not a buyer's own may stand on one of the rows, or on all alike.
/// </summary>
/// <param name="columns">The input's columns.</param>
/// <param name="reader">Reads a single row.</param>
internal sealed class BuyerReader(Column[] columns, ScenarioReader reader)
{
    private readonly int nameColumn = Array.FindIndex(columns, column => column.Field == Fields.Buyer);

    /// <inheritdoc cref="ScenarioReader.Read"/>
    public Scenario? Read(Row row, out List<Remark>? remarks)
    {
        List<Remark> found = [];
        var scenario = ReadBuyers(row.Buyers, found);

        // A problem with a shared value is found on every row.
        remarks = found.Count == 0 ? null : [.. found.Distinct()];
        return scenario;
    }

    private Scenario? ReadBuyers(IReadOnlyList<Row> rows, List<Remark> remarks)
    {
        if (rows.Count > SizeLimits.Buyers)
        {
            remarks.Add(new(TooManyBuyers()));
            return null;
        }

        Row[] filled = [.. rows.Select(row => WithSharedValues(row, rows))];
        var ofItem = reader.ForecastReader.OfItem(filled[0], rows.Count, out var problem);
        if (problem is not null)
        {
            remarks.Add(new(problem));
        }

        var ofBuyers = new IReadOnlyList<ForecastPeriod>?[rows.Count];
        for (int index = 0; index < rows.Count; index++)
        {
            ofBuyers[index] = reader.ForecastReader.OfBuyer(filled[index], out problem);
            if (problem is not null)
            {
                remarks.AddRange(Reword([new(problem)], rows, index));
            }
        }

        if (!Remark.AllowPlanning(remarks))
        {
            return null;
        }

        var returns = Forecasts.TotalReturns(ofItem, ofBuyers);
        var scenarios = new Scenario?[rows.Count];
        for (int index = 0; index < rows.Count; index++)
        {
            scenarios[index] = reader.ReadOneBuyer(filled[index], new(ofBuyers[index], returns), out var ofRow);
            remarks.AddRange(Reword(ofRow, rows, index));
        }

        if (!Remark.AllowPlanning(remarks))
        {
            return null;
        }

        return Join(rows, scenarios!, SharesOfDemand(reader.Shares(filled[0])), ofItem, remarks);
    }

    private IEnumerable<Remark> Reword(List<Remark>? ofRow, IReadOnlyList<Row> rows, int index)
    {
        // The item's message names its first row already.
        var row = rows[index];
        int? otherRow = row.Number == rows[0].Number ? null : row.Number;
        return new BuyerRemarks(index, row.Cells[nameColumn], otherRow, ProblemsOfLayout(row)).Reword(ofRow ?? []);
    }

    /// <summary>The problems that a row has as a whole, or that it gets from a column that cannot be read.</summary>
    private IEnumerable<Diagnostic?> ProblemsOfLayout(Row row) =>
        row.FurtherProblems.Append(row.Problem).Concat(columns.Select(column => column.Problem));

    /// <summary>One buyer's row, with the item's values from the other rows where it has none.</summary>
    private Row WithSharedValues(Row row, IReadOnlyList<Row> allRows)
    {
        string[] cells = new string[columns.Length];
        var stored = new StoredValue?[columns.Length];
        for (int index = 0; index < columns.Length; index++)
        {
            var source = row;
            if (row.Cells[index] == "" && IsShared(columns[index].Field))
            {
                source = allRows.FirstOrDefault(other => other.Cells[index] != "") ?? row;
            }

            cells[index] = source.Cells[index];
            stored[index] = source.Stored?[index];
        }

        return row with
        {
            More = [],
            Cells = cells,
            Stored = stored,
        };
    }

    /// <summary>Whether a field has one value for all buyers of an item.</summary>
    private static bool IsShared(Field? field) => field is not (null or { IsPerBuyer: true }) && field != Fields.Buyer;

    /// <summary>
    /// Of the fields given as percentages, the item's own that rest on demand, directly or by way of returns. On each
    /// row they were taken of that buyer's demand, so the rows differ, and the item's value is their sum.
    /// </summary>
    private static NumberField[] SharesOfDemand(NumberField[] shares)
    {
        bool returnsAreShare = shares.Contains(Fields.Returns);
        return Array.FindAll(shares, field => !field.IsPerBuyer && RestsOnDemand(field));

        bool RestsOnDemand(NumberField field) =>
            field.Basis == Fields.Demand || (field.Basis == Fields.Returns && returnsAreShare);
    }

    private static Scenario? Join(
        IReadOnlyList<Row> rows,
        Scenario[] scenarios,
        NumberField[] sharesOfDemand,
        IReadOnlyList<ForecastPeriod>? forecastOfItem,
        List<Remark> remarks
    )
    {
        foreach (var field in Fields.All)
        {
            bool mustAgree =
                IsShared(field)
                && field != Fields.Item
                && field != Fields.Description
                && !sharesOfDemand.Contains(field);
            if (mustAgree && Disagreement(field, rows, scenarios) is { } disagreement)
            {
                remarks.Add(new(disagreement));
            }
        }

        var item = BuyerList.Combine(scenarios) with { Forecast = forecastOfItem };
        if (BuyerList.Check(item) is { } problem)
        {
            remarks.Add(new(problem));
        }

        if (!Remark.AllowPlanning(remarks))
        {
            return null;
        }

        foreach (var field in sharesOfDemand)
        {
            double total = scenarios.Sum(field.Get) ?? 0;
            item = field.With(item, Math.Min(SizeLimits.LargestAmount, total));
        }

        return BuyerList.Resolve(item);
    }

    /// <summary>Names the first row that differs from the item's first in a field. Null if all agree.</summary>
    private static Diagnostic? Disagreement(Field field, IReadOnlyList<Row> rows, Scenario[] scenarios)
    {
        string? first = field.Text(scenarios[0]);
        int index = Array.FindIndex(scenarios, scenario => !SameName.WithCase.Equals(field.Text(scenario), first));
        if (index < 0)
        {
            return null;
        }

        string? other = field.Text(scenarios[index]);
        int row = rows[index].Number;
        Phrase values = $"{Words.Quote(first ?? "")} here and {Words.Quote(other ?? "")} in row {row}";
        return new Diagnostic("buyers-disagree", $"{field} is {values}, but is one value for all buyers of an item.")
            .About(field)
            .WithValue("value", first)
            .WithValue("other_value", other)
            .WithValue("other_row", row)
            .WithRemedy($"Make them equal, or leave all but one blank.");
    }

    private static Diagnostic TooManyBuyers() =>
        new Diagnostic("too-many-buyers", $"The item has more than {SizeLimits.Buyers} buyers, which is the limit.")
            .WithValue("limit", SizeLimits.Buyers)
            .WithRemedy($"Join the small ones.");
}
