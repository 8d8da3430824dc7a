using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// What <see cref="TableColumns"/> has to say about a header. Those that start in lower case are worded to follow the
/// name of the file.
/// </summary>
internal static class ColumnDiagnostics
{
    /// <summary>The code of <see cref="NoReturns"/>, which a forecast of returns makes untrue.</summary>
    public const string NoReturnsCode = "no-returns-column";

    public static Diagnostic TooManyColumns(string file, int count)
    {
        Phrase problem = $"{file} has {Words.Count(count)} columns; the limit is {Words.Count(Table.MostColumns)}.";
        return new Diagnostic("too-many-columns", problem)
            .InFile(file)
            .WithValue("value", count)
            .WithValue("limit", Table.MostColumns)
            .WithRemedy($"Remove those that you do not need.");
    }

    public static Diagnostic Undecodable(string name) =>
        AboutColumn("undecodable-header", name, $"the header {Words.Quote(name)} {TextSource.EncodingAdvice}");

    /// <summary>Two columns, given by their places from 0, stand for one field as surely as each other.</summary>
    public static Diagnostic FieldTwice(Field field, string[] names, int first, int second)
    {
        string Describe(int index) => $"{index + 1} ({Words.Quote(names[index])})";

        Phrase problem = $"columns {Describe(first)} and {Describe(second)} are both {field}.";
        var diagnostic = new Diagnostic("field-in-two-columns", problem)
            .About(field)
            .WithValue("columns", new[] { names[first], names[second] })
            .WithRemedy($"Remove or rename one.");
        if (field.Symbol is "r" or "R")
        {
            return diagnostic.WithRemedy($"Mind that r is {Fields.Returns} and R is {Fields.RemanufacturingRate}.");
        }

        return diagnostic;
    }

    public static Diagnostic UnknownUnit(string name, NumberField field, string unit)
    {
        Phrase problem =
            $"The column {Words.Quote(name)} has the unit {Words.Quote(unit)}, which is not understood for {field}.";
        Phrase remedy = $"If its numbers need no converting, add {ColumnMaps.OptionFor(name, field)}";
        if (Unit.DependsOnTime(field))
        {
            remedy = $"{remedy}; or name their unit, as in {ColumnMaps.ExampleWithUnit(name, field)}";
        }

        return AboutColumn("unknown-header-unit", name, problem)
            .About(field)
            .WithValue("value", unit)
            .WithRemedy($"{remedy}.");
    }

    public static Diagnostic Misspelt(string name, Field meant)
    {
        var map = ColumnMaps.OptionFor(name, meant);
        return AboutColumn("misspelt-column", name, $"The column {Words.Quote(name)} is not a field.")
            .WithValue("suggestion", meant.Name)
            .WithRemedy($"Did you mean {meant}? Then add {map}; if not, add {IgnoreOption(name)}.");
    }

    /// <summary>A column is named like a field that fixes a part of the plan, but there is no such field.</summary>
    public static Diagnostic UnknownDecision(string name) =>
        FieldNames
            .Unknown(name)
            .WithPrefix($"The column ")
            .WithValue("column", name)
            .WithRemedy($"To keep it out of the plan, add {IgnoreOption(name)}.");

    public static Diagnostic ReadWithUnit(string name, NumberField field, Unit unit)
    {
        string unitWords = unit.Describe(field.Measure);
        return AboutColumn("column-read-with-unit", name, $"{Words.Quote(name)} is read as {field} {unitWords}.")
            .About(field)
            .WithValue("unit", unitWords);
    }

    public static Diagnostic ResemblesField(string name, Field similar)
    {
        Phrase problem = $"if the column {Words.Quote(name)} is {similar}, add {ColumnMaps.OptionFor(name, similar)}.";
        return AboutColumn("column-resembles-field", name, problem).WithValue("suggestion", similar.Name);
    }

    /// <summary>Lotwise finds a safety stock itself. One that is given is a limit, under another name.</summary>
    public static Diagnostic SafetyStock(string name) =>
        AboutColumn("safety-stock-column", name, $"the plan does not keep the stock in {Words.Quote(name)}.")
            .WithValue("suggestion", Fields.MinBuyerStock.Name)
            .WithRemedy($"If the buyer must always hold that much, give it as {Fields.MinBuyerStock}.");

    public static Diagnostic MayNameItems(string name)
    {
        var map = ColumnMaps.OptionFor(name, Fields.Item);
        Phrase problem = $"if the column {Words.Quote(name)} names the items, add {map}.";
        return AboutColumn("column-may-name-items", name, problem);
    }

    public static Diagnostic Unused(IReadOnlyCollection<string> names)
    {
        string subject = names.Count == 1 ? "this column takes" : "these columns take";
        Phrase problem = $"{subject} no part in the plan: {Headers.Quoted(names)}.";
        return new Diagnostic("unused-columns", problem).WithValue("columns", names);
    }

    public static Diagnostic NoReturns()
    {
        Phrase finding = $"there is {Fields.RemanufacturingRate} (R) but no column for {Fields.Returns} (r)";
        return new Diagnostic(NoReturnsCode, $"{finding}, so nothing is remanufactured.").About(Fields.Returns);
    }

    private static Diagnostic AboutColumn(string code, string name, Phrase problem) =>
        new Diagnostic(code, problem).WithValue("column", name);

    private static Phrase IgnoreOption(string name) => $"{OptionName.Ignore} \"{name}\"";
}
