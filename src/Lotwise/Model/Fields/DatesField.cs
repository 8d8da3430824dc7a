namespace Lotwise.Model;

/// <summary>A field that holds dates.</summary>
public sealed class DatesField : ListField<DateOnly>
{
    internal DatesField(string name, FieldGroup group, string help)
        : base(name, group, help) { }

    /// <inheritdoc/>
    public override string Accepts => "dates and ranges such as 2027-05-01,2027-08-02..2027-08-20";

    private protected override DateOnly[] Arrange(IEnumerable<DateOnly> values) => [.. values.Distinct().Order()];

    private protected override string Write(IReadOnlyList<DateOnly> values) =>
        RangeText.Write([.. values.Select(day => day.DayNumber)], WriteDay, "..");

    private static string WriteDay(int dayNumber) => RangeText.Date(DateOnly.FromDayNumber(dayNumber));
}
