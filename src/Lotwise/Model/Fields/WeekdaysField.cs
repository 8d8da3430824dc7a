namespace Lotwise.Model;

/// <summary>A field that holds days of the week.</summary>
public sealed class WeekdaysField : ListField<DayOfWeek>
{
    private const int DaysPerWeek = 7;

    private static readonly string[] Names = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"];

    internal WeekdaysField(string name, FieldGroup group, string help)
        : base(name, group, help) { }

    /// <inheritdoc/>
    public override string Accepts => "days such as mon-fri or mon,wed,fri";

    private protected override DayOfWeek[] Arrange(IEnumerable<DayOfWeek> values)
    {
        DayOfWeek[] days = [.. values.Distinct().OrderBy(DaysAfterMonday)];
        if (days.Length == 0 || !days.All(Enum.IsDefined))
        {
            throw new ArgumentException($"{Name} must list one day of the week or more.", Name);
        }

        return days;
    }

    private protected override string Write(IReadOnlyList<DayOfWeek> values) =>
        RangeText.Write([.. values.Select(DaysAfterMonday)], day => Names[day], "-");

    private static int DaysAfterMonday(DayOfWeek day) => (day - DayOfWeek.Monday + DaysPerWeek) % DaysPerWeek;
}
