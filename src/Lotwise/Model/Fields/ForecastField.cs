using System.Globalization;

namespace Lotwise.Model;

/// <summary>A field that holds the periods of a forecast, in the order of their first days.</summary>
public sealed class ForecastField : ListField<ForecastPeriod>
{
    internal ForecastField(string name, FieldGroup group, string help)
        : base(name, group, help) { }

    /// <inheritdoc/>
    public override string Accepts =>
        "periods such as 2027-01-04..2027-01-10 demand 420 returns 90, with ; between them";

    private protected override ForecastPeriod[] Arrange(IEnumerable<ForecastPeriod> values) =>
        [.. values.OrderBy(period => period.From).ThenBy(period => period.Demand is null)];

    private protected override string Write(IReadOnlyList<ForecastPeriod> values) =>
        string.Join("; ", values.Select(WritePeriod));

    private static string WritePeriod(ForecastPeriod period) =>
        RangeText.Dates(period.From, period.To)
        + WriteQuantity(Fields.Demand, period.Demand)
        + WriteQuantity(Fields.Returns, period.Returns);

    private static string WriteQuantity(Field quantity, double? units) =>
        units is null ? "" : string.Create(CultureInfo.InvariantCulture, $" {quantity.Name} {units}");
}
