using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Turns an input's rows into scenarios, and finds every problem of a row that cannot be one. A table may have
/// millions of rows, so the list of remarks is only made for a row that has any.
/// </summary>
public sealed class ScenarioReader(Column[] columns)
{
    private const int NoColumn = -1;

    private readonly List<FieldColumn> readingOrder = ReadingOrder(columns);
    private readonly int itemColumn = ColumnOf(Fields.Item, columns);
    private readonly int descriptionColumn = ColumnOf(Fields.Description, columns);
    private readonly int lineColumn = ColumnOf(Fields.Line, columns);

    /// <inheritdoc cref="ReadOptions.Calendar"/>
    public WorkingCalendar? Calendar { get; init; }

    /// <inheritdoc cref="ReadOptions.LineCalendars"/>
    public IReadOnlyDictionary<string, WorkingCalendar>? LineCalendars { get; init; }

    /// <summary>
    /// Gives the forecasts that stand in another table. It is asked once for each item with no buyer, and once for
    /// each named buyer. Its periods join those of the item's own rows, and stand in for a blank demand.
    /// </summary>
    public ForecastSource? Forecasts { get; init; }

    internal ForecastReader ForecastReader => field ??= new(columns, Forecasts);

    /// <summary>The name of a row's item, or null if it has none.</summary>
    public string? Item(Row row)
    {
        string name = CellOf(row, itemColumn);
        return name == "" ? null : name;
    }

    /// <summary>The first description on an item's rows, or null if it has none.</summary>
    public string? Description(Row row)
    {
        if (row.HasValue(descriptionColumn))
        {
            return row.Cells[descriptionColumn];
        }

        return row.More.Count == 0 ? null : row.More.Select(Description).FirstOrDefault(text => text is not null);
    }

    /// <summary>The calendar that was given for a line, or else for all lines. Null if neither was.</summary>
    public WorkingCalendar? CalendarOf(string? line)
    {
        if (LineCalendars is null || string.IsNullOrEmpty(line))
        {
            return Calendar;
        }

        return LineCalendars.GetValueOrDefault(line)
            ?? LineCalendars.FirstOrDefault(each => SameLabel.Comparer.Equals(each.Key, line)).Value
            ?? Calendar;
    }

    /// <summary>The scenario, or null if one of the remarks is more than a warning.</summary>
    /// <param name="row">The item's row, with those of its further buyers.</param>
    /// <param name="remarks">Its problems and warnings, or null if it has none.</param>
    public Scenario? Read(Row row, out List<Remark>? remarks)
    {
        if (row.More.Count > 0)
        {
            return new BuyerReader(columns, this).Read(row, out remarks);
        }

        var periods = ForecastReader.OfOnlyBuyer(row, out var problem);
        if (problem is not null)
        {
            remarks = FindUnreadableParts(row) ?? [new(problem)];
            return null;
        }

        return ReadOneBuyer(row, periods is null ? null : new(periods, periods), out remarks);
    }

    /// <summary>The fields that a row gives as a percentage of another field.</summary>
    public NumberField[] Shares(Row row)
    {
        List<NumberField> shares = [];
        for (int index = 0; index < columns.Length; index++)
        {
            if (columns[index].Field is NumberField { Basis: not null } field && IsPercentage(field, row, index))
            {
                shares.Add(field);
            }
        }

        return [.. shares];
    }

    /// <summary>Reads one row as a scenario with one buyer.</summary>
    internal Scenario? ReadOneBuyer(Row row, RowForecast? forecast, out List<Remark>? remarks)
    {
        remarks = FindUnreadableParts(row);
        if (remarks is not null)
        {
            return null;
        }

        var builder = new ScenarioBuilder();
        foreach (var (field, index) in readingOrder)
        {
            string cell = CellOf(row, index);
            if (cell == "")
            {
                ReadBlank(builder, field, forecast, ref remarks);
            }
            else if (field is NumberField number)
            {
                ReadNumber(builder, number, row, index, ref remarks);
            }
            else if (field is not TextField text)
            {
                ReadList(builder, field, cell, ref remarks);
            }
            else if (!builder.TrySet(text, cell))
            {
                Add(ref remarks, NotUnderstood(field, row, index));
            }
        }

        if (forecast?.Own is { } periods)
        {
            builder.Set(Fields.Forecast, periods);
        }

        return Remark.AllowPlanning(remarks) ? builder.Build() : null;
    }

    /// <summary>The means of a forecast are set at once, since later fields may be percentages of them.</summary>
    private static void ReadBlank(
        ScenarioBuilder builder,
        Field field,
        RowForecast? forecast,
        ref List<Remark>? remarks
    )
    {
        var unit = builder.TimeUnit;
        if (forecast is not null && field == Fields.Demand)
        {
            if (Model.Forecasts.CheckAsDemand(forecast.Own, unit) is { } problem)
            {
                Add(ref remarks, new(problem));
                return;
            }

            builder.Set(Fields.Demand, Model.Forecasts.MeanDemand(forecast.Own, unit) ?? 0);
        }
        else if (field.IsRequired)
        {
            Add(ref remarks, new(field.Missing()));
        }
        else if (
            forecast is not null
            && field == Fields.Returns
            && Model.Forecasts.MeanReturns(forecast.OfReturns, unit) is { } mean
        )
        {
            builder.Set(Fields.Returns, mean);
        }
    }

    private static void ReadList(ScenarioBuilder builder, Field field, string cell, ref List<Remark>? remarks)
    {
        try
        {
            if (field is WeekdaysField weekdays)
            {
                builder.Set(weekdays, ListCells.ReadWeekdays(field, cell));
            }
            else if (field is DatesField dates)
            {
                builder.Set(dates, ListCells.ReadDates(field, cell));
            }
        }
        catch (UnreadableException unreadable)
        {
            Add(ref remarks, new(unreadable.Diagnostics[0].About(field)));
        }
    }

    /// <summary>
    /// The fields that have a column or may need filling in, each after any that it may be a percentage of.
    /// </summary>
    private static List<FieldColumn> ReadingOrder(Column[] columns)
    {
        List<FieldColumn> order = [];
        List<FieldColumn> holdingCosts = [];
        foreach (var field in Fields.All)
        {
            int index = ColumnOf(field, columns);
            if (index != NoColumn || field.IsRequired || field == Fields.Returns)
            {
                var list = field is NumberField { Measure: Measure.Holding } ? holdingCosts : order;
                list.Add(new(field, index));
            }
        }

        // A holding cost may be a percentage of a unit cost that is declared after it.
        order.AddRange(holdingCosts);
        return order;
    }

    private static int ColumnOf(Field field, Column[] columns) =>
        Array.FindIndex(columns, column => column.Field == field);

    private static string CellOf(Row row, int index) => index == NoColumn ? "" : row.Cells[index];

    private static void Add(ref List<Remark>? remarks, Remark remark)
    {
        remarks ??= [];
        remarks.Add(remark);
    }

    /// <summary>What keeps a row's values from being read at all, or null.</summary>
    private List<Remark>? FindUnreadableParts(Row row)
    {
        List<Remark>? remarks = null;
        if (row.Problem is not null)
        {
            remarks = [new(row.Problem), .. row.FurtherProblems.Select(problem => new Remark(problem))];
        }

        for (int index = 0; index < columns.Length; index++)
        {
            string cell = row.Cells[index];
            if (cell == "")
            {
                continue;
            }

            if (columns[index].Problem is { } problem)
            {
                Add(ref remarks, new(problem));
            }

            if (cell.Contains(TextSource.Undecodable))
            {
                Add(ref remarks, new(Undecodable(columns[index], cell)));
            }
        }

        return remarks;
    }

    private static Diagnostic Undecodable(Column column, string cell)
    {
        var header = new HeaderName(column.Name);
        Phrase words = $"{header} is {Words.Quote(cell)}, which {TextSource.EncodingAdvice}";
        var problem = new Diagnostic("undecodable-cell", words)
            .WithValue("column", column.Name)
            .WithValue("value", cell);
        return column.Field is null ? problem : problem.About(column.Field);
    }

    private void ReadNumber(ScenarioBuilder builder, NumberField field, Row row, int index, ref List<Remark>? remarks)
    {
        if (columns[index].TryReadPlain(row, index, out double value) && field.Objection(value) is null)
        {
            builder.Set(field, value);
        }
        else
        {
            ReadUnusualNumber(builder, field, row, index, ref remarks);
        }
    }

    /// <summary>Reads a number that has a unit or a notation of its own, or that is to be refused.</summary>
    private void ReadUnusualNumber(
        ScenarioBuilder builder,
        NumberField field,
        Row row,
        int index,
        ref List<Remark>? remarks
    )
    {
        var column = columns[index];
        var typed = column.Read(row, index);
        if (typed.Problem is not null && field.Measure == Measure.Duration)
        {
            typed = HoursAndMinutes.Read(row.Cells[index], column.Unit) ?? typed;
        }

        if (typed.Problem is not null)
        {
            Add(ref remarks, new(Refuse(field, row, index, typed.Problem)));
            return;
        }

        var amount = ToAmount(builder, field, typed, row, column.Unit);
        if (amount.Objection is { } objection)
        {
            Add(ref remarks, new(Refuse(field, row, index, objection.Why).WithValue("reason", objection.Reason)));
        }
        else if (field.Objection(amount.Value) is { } why)
        {
            var refusal = Refuse(field, row, index, why);
            Add(ref remarks, new(amount.Value == 0 ? WithMeaningOfBlank(refusal, field) : refusal));
        }
        else
        {
            builder.Set(field, amount.Value);
        }

        if (amount.Clock is { } clock)
        {
            SetClock(builder, clock, row, index, ref remarks);
        }

        if (amount.Warning is not null && !WorkingTime.IsRepeated(amount.Warning, remarks))
        {
            Add(ref remarks, new(amount.Warning, IsWarning: true));
        }
    }

    /// <summary>Many systems export 0 where they have no value.</summary>
    private static Diagnostic WithMeaningOfBlank(Diagnostic refusal, NumberField field)
    {
        if (Limit.All.Any(limit => limit.Field == field))
        {
            return refusal.WithRemedy($"A blank means no limit.");
        }

        return field.IsRequired ? refusal : refusal.WithRemedy($"If there is none, leave it blank.");
    }

    private Amount ToAmount(ScenarioBuilder builder, NumberField field, Typed typed, Row row, Unit headerUnit)
    {
        if (!AmountConverter.IsNeeded(typed, headerUnit))
        {
            return new(typed.Value);
        }

        double? basisValue = field.Basis is { } basis ? builder.Get(basis) : null;
        var calendar = CalendarOf(CellOf(row, lineColumn));
        return new AmountConverter(field, builder.TimeUnit, basisValue, calendar).Convert(typed, headerUnit);
    }

    /// <summary>Sets the clock that a delay's unit names, unless the row gives that delay another.</summary>
    private void SetClock(ScenarioBuilder builder, DelayClock clock, Row row, int index, ref List<Remark>? remarks)
    {
        var delay = (NumberField)columns[index].Field!;
        var clockField = WorkingTime.ClockOf(delay)!;
        if (
            clockField.Parse<DelayClock>(CellOf(row, ColumnOf(clockField, columns))) is not { } stated
            || stated == clock
        )
        {
            builder.TrySet(clockField, clockField.Word(clock));
            return;
        }

        Phrase problem =
            $"The unit of {delay} needs the clock {clockField.Word(clock)}, "
            + $"but {clockField} is {clockField.Word(stated)}.";
        var conflict = new Diagnostic("clocks-disagree", problem)
            .About(delay, clockField)
            .WithValue("value", row.Cells[index])
            .WithRemedy($"Make them agree, or clear {clockField}.");
        Add(ref remarks, new(conflict));
    }

    private Remark NotUnderstood(Field field, Row row, int index) =>
        new(Refuse(field, row, index, $"which is not understood"));

    private Diagnostic Refuse(Field field, Row row, int index, Phrase why)
    {
        var refusal = field.Refuse(Words.Quote(row.Cells[index]), why).WithValue("value", row.Cells[index]);
        return columns[index].IsSet ? refusal.WithPrefix($"{OptionName.Set} ") : refusal;
    }

    private bool IsPercentage(NumberField field, Row row, int index)
    {
        if (row.Cells[index] == "")
        {
            return false;
        }

        var column = columns[index];
        var typed = column.Read(row, index);
        return typed.IsPercent || column.Unit.IsPercent || Unit.Parse(typed.Unit ?? "", field) is { IsPercent: true };
    }

    /// <summary>A field, and the index of the column that holds it or <see cref="NoColumn"/>.</summary>
    private sealed record FieldColumn(Field Field, int Index);
}
