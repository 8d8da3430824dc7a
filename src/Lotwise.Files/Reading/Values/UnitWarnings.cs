using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Looks in a table's first rows for units that reading does not convert, such as mixed currencies. Without a warning
/// they would pass in silence. Each warning is worded to follow the table's name.
/// </summary>
public sealed class UnitWarnings
{
    /// <summary>The significant digits of the percentage that a fraction was probably meant as.</summary>
    private const int PercentDigits = 6;

    private readonly Column[] columns;
    private readonly List<Row> preview;

    private readonly HashSet<string> currencies = [];
    private readonly HashSet<string> weightUnits = [];
    private readonly HashSet<NumberField> fieldsWithCurrency = [];
    private readonly HashSet<NumberField> fieldsWithWeight = [];

    private UnitWarnings(Column[] columns, List<Row> preview)
    {
        this.columns = columns;
        this.preview = preview;
    }

    /// <summary>The warnings about a table, judged by its titles, its header and its first rows.</summary>
    public static IEnumerable<Diagnostic> Of(Table table, Headers headers, Column[] columns, List<Row> preview)
    {
        bool timeUnitIsSet = headers.Set.Contains(Fields.TimeUnit);
        return new UnitWarnings(columns, preview).Find(table.Titles, timeUnitIsSet);
    }

    private IEnumerable<Diagnostic> Find(IEnumerable<Row> titles, bool timeUnitIsSet)
    {
        List<Diagnostic?> warnings = [];
        for (int index = 0; index < columns.Length; index++)
        {
            if (columns[index].Field is NumberField field)
            {
                warnings.Add(FractionsUnderPercentHeader(field, index));
                NoteUnits(field, index);
            }
        }

        warnings.Add(MixedCurrencies());
        warnings.AddRange(fieldsWithCurrency.Select(CurrencyOnQuantity));
        warnings.Add(MixedWeights());
        warnings.AddRange(fieldsWithWeight.Select(WeightUnlikeDemand));
        if (!timeUnitIsSet)
        {
            warnings.Add(TimeOnlyInTitle(titles));
        }

        return warnings.OfType<Diagnostic>();
    }

    /// <summary>A spreadsheet stores 40% as 0.4, and may save it so under a header that says %.</summary>
    private Diagnostic? FractionsUnderPercentHeader(NumberField field, int index)
    {
        var column = columns[index];
        if (!column.Unit.IsPercent)
        {
            return null;
        }

        var numbers = preview.ConvertAll(row => column.Read(row, index)).FindAll(typed => typed.Value > 0);
        if (numbers.Count == 0 || numbers.Exists(typed => typed.IsPercent || typed.Value >= 1))
        {
            return null;
        }

        double first = numbers[0].Value;
        Phrase problem = $"under {Words.Quote(column.Name)}, {Words.Exact(first)} is read as {Words.Exact(first)}%.";
        return new Diagnostic("fraction-under-percent-header", problem)
            .About(field)
            .WithValue("column", column.Name)
            .WithValue("value", first)
            .WithRemedy($"For {Words.Percent(first, PercentDigits)}, write that.");
    }

    private void NoteUnits(NumberField field, int index)
    {
        foreach (var row in preview)
        {
            // From % to 9 lie the digits, signs and marks that a bare number is made of.
            string cell = row.Cells[index];
            if (cell.AsSpan().ContainsAnyExceptInRange('%', '9'))
            {
                NoteUnitsIn(cell, field);
            }
        }

        NoteUnitsIn(columns[index].Name, field);
    }

    private void NoteUnitsIn(string text, NumberField field)
    {
        foreach (string word in UnitWords.Split(text))
        {
            if (UnitWords.IsWeight(word))
            {
                weightUnits.Add(word.TrimEnd('s'));
                fieldsWithWeight.Add(field);
            }
            else if (Currencies.IsCurrency(word))
            {
                currencies.Add(Currencies.UsualSpelling(word));
                fieldsWithCurrency.Add(field);
            }
        }
    }

    private Diagnostic? MixedCurrencies()
    {
        if (currencies.Count <= 1 || HasColumn(Fields.Currency))
        {
            return null;
        }

        string[] found = [.. currencies];
        Phrase problem = $"amounts are in {Words.List(found, "and")}, and are used as they stand.";
        return new Diagnostic("mixed-currencies", problem)
            .About(fieldsWithCurrency)
            .WithValue("currencies", found)
            .WithRemedy($"Convert each row to one currency, and name it in a currency column.");
    }

    private static Diagnostic? CurrencyOnQuantity(NumberField field)
    {
        if (field.Measure is Measure.Money or Measure.Holding)
        {
            return null;
        }

        return new Diagnostic("currency-on-quantity", $"{field} has a currency, but counts units.").About(field);
    }

    private Diagnostic? MixedWeights()
    {
        if (weightUnits.Count <= 1)
        {
            return null;
        }

        return new Diagnostic("mixed-weights", $"weights are in kg and in lb, and are used as they stand.")
            .About(fieldsWithWeight)
            .WithRemedy($"Convert each row to one of them.");
    }

    private Diagnostic? WeightUnlikeDemand(NumberField field)
    {
        if (!SharesUnitWithDemand(field) || fieldsWithWeight.Contains(Fields.Demand))
        {
            return null;
        }

        Phrase problem = $"{field} is a weight, and is taken to be in the same unit as {Fields.Demand}.";
        return new Diagnostic("weight-unlike-demand", problem)
            .About(field)
            .WithRemedy($"Convert it if {Fields.Demand} counts pieces.");
    }

    /// <summary>
    /// Material and emissions have units of their own, so they may be weighed while goods are counted.
    /// </summary>
    private static bool SharesUnitWithDemand(NumberField field) =>
        !field.Name.Contains("material", StringComparison.Ordinal) && field.Group != FieldGroup.Carbon;

    private Diagnostic? TimeOnlyInTitle(IEnumerable<Row> titles)
    {
        bool demandHasTime = Array.Exists(columns, column => column.Field == Fields.Demand && column.Unit.Days > 0);
        if (demandHasTime || HasColumn(Fields.TimeUnit))
        {
            return null;
        }

        string? title = titles.SelectMany(row => row.Cells).FirstOrDefault(MentionsTimeBelowYear);
        if (title is null)
        {
            return null;
        }

        Phrase problem = $"{Words.Quote(title)} stands above the header and is not read, so bare numbers are per year.";
        var orSetIt = new CommandAdvice($", or add {OptionName.Set} {Fields.TimeUnit}=month");
        return new Diagnostic("time-unit-in-title", problem)
            .About(Fields.TimeUnit)
            .WithValue("title", title)
            .WithRemedy($"Put the unit in the header, as in 'demand (per month)'{orSetIt}.");
    }

    private static bool MentionsTimeBelowYear(string text)
    {
        double days = Unit.Mentioned(text, Fields.Demand)?.Days ?? 0;
        return days > 0 && days < TimeUnit.Year.Days();
    }

    private bool HasColumn(Field field) => Array.Exists(columns, column => column.Field == field);
}
