using System.Globalization;
using System.Text.Json;
using Lotwise.Benchmarks;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Tests.Model;

public class ScenarioTests
{
    [Theory]
    [InlineData(double.NaN, "not a finite number")]
    [InlineData(double.PositiveInfinity, "not a finite number")]
    [InlineData(-1, "negative")]
    [InlineData(0, "too small")]
    [InlineData(1e300, "outside the limits")]
    public void A_value_out_of_range_cannot_be_set(double demand, string why) =>
        Expect.Says(
            Assert.Throws<ArgumentOutOfRangeException>(() => Examples.Forward with { Demand = demand }).Message,
            "demand is",
            why,
            "Enter"
        );

    [Fact]
    public void Lists_and_choices_are_checked_too()
    {
        Assert.ThrowsAny<ArgumentException>(() => Examples.Forward with { FixSequence = "MXR" });
        Assert.ThrowsAny<ArgumentException>(() => Examples.Forward with { FixMaterialBefore = [3, 2] });
        Assert.ThrowsAny<ArgumentException>(() => Examples.Forward with { TimeUnit = (TimeUnit)9 });
        Assert.ThrowsAny<ArgumentException>(() => new SolveOptions { WorkLimit = 0 });
    }

    [Fact]
    public void A_scenario_keeps_its_own_copy_of_a_list_and_compares_by_value()
    {
        List<int> before = [4, 6];
        var scenario = Examples.ClosedLoop with { FixMaterialBefore = before };
        before.Add(9);

        Assert.Equal(Examples.ClosedLoop with { FixMaterialBefore = [4, 6] }, scenario);
    }

    [Fact]
    public void A_buyer_keeps_its_own_copy_of_its_days_and_compares_by_value()
    {
        List<DayOfWeek> days = [DayOfWeek.Friday, DayOfWeek.Monday];
        var buyer = new Buyer { Name = "North", DeliveryDays = days };
        days.Clear();

        Assert.Equal(new Buyer { Name = "North", DeliveryDays = [DayOfWeek.Monday, DayOfWeek.Friday] }, buyer);
        Assert.ThrowsAny<ArgumentException>(() => buyer with { DeliveryDays = days });
    }

    [Fact]
    public void Each_field_sets_the_property_of_the_same_name()
    {
        var properties = typeof(Scenario).GetProperties().Where(each => each.Name != nameof(Scenario.Buyers)).ToList();
        Assert.Equal(properties.Count, Fields.All.Count);

        foreach (var field in Fields.All)
        {
            var changed = Examples.Forward with { };
            string value = FillIn(field, changed);
            var differing = properties.Where(each => !Equals(each.GetValue(changed), each.GetValue(Examples.Forward)));

            Assert.Equal(value, field.Text(changed));
            Assert.Equal(field.Name, JsonNamingPolicy.SnakeCaseLower.ConvertName(Assert.Single(differing).Name));
        }
    }

    [Fact]
    public void Each_number_property_checks_its_value()
    {
        foreach (var field in Fields.All.OfType<NumberField>())
        {
            var refusal = Record.Exception(() => field.With(Examples.Forward, RefusedBy(field)));

            Assert.True(refusal is ArgumentOutOfRangeException, $"Scenario does not check {field}.");
        }
    }

    [Fact]
    public void A_buyer_has_a_checked_property_for_each_field_that_is_per_buyer()
    {
        var properties = typeof(Buyer).GetProperties().Where(each => each.Name != nameof(Buyer.Name));
        var names = properties.Select(each => JsonNamingPolicy.SnakeCaseLower.ConvertName(each.Name));
        Assert.Equal(Fields.AllPerBuyer.Select(field => field.Name).Order(), names.Order());

        var buyer = new Buyer { Name = "North", Demand = 1 };
        foreach (var field in Fields.PerBuyer)
        {
            var refusal = Record.Exception(() => field.WithNumber(buyer, RefusedBy(field)))?.GetBaseException();

            Assert.True(refusal is ArgumentOutOfRangeException, $"Buyer does not check {field}.");
        }
    }

    [Fact]
    public void The_field_reference_has_every_field_as_declared()
    {
        var lines = File.ReadAllLines(Path.Combine(Cases.Root, "docs/reference/fields.md"));
        var fields = Fields.All.Select(field =>
            $"| `{field.Name}` | {field.Symbol} | {field.Help} | {field.Accepts} |"
        );
        var columns = ResultColumns.All.Select(column => $"| `{column.Name}` | {column.Help} |");
        var missing = fields.Concat(columns).Except(lines).ToList();

        Assert.True(missing.Count == 0, "docs/reference/fields.md lacks:\n" + string.Join('\n', missing));
    }

    private static double RefusedBy(NumberField field) => field.Range == NumberRange.Any ? double.NaN : -1;

    /// <summary>Gives a field a value that it takes, and returns that value as text.</summary>
    private static string FillIn(Field field, Scenario scenario)
    {
        if (field is NumberField number)
        {
            double value = number.Range == NumberRange.Share ? 0.5 : 7;
            number.Fill(scenario, value);
            return value.ToString(CultureInfo.InvariantCulture);
        }

        var day = new DateOnly(2027, 1, 4);
        switch (field)
        {
            case WeekdaysField weekdays:
                weekdays.Fill(scenario, [DayOfWeek.Sunday, DayOfWeek.Tuesday, DayOfWeek.Monday]);
                return "mon-tue,sun";
            case DatesField dates:
                dates.Fill(scenario, [day.AddDays(1), day, day.AddDays(5), day]);
                return "2027-01-04..2027-01-05,2027-01-09";
            case ForecastField forecast:
                forecast.Fill(scenario, [new(day, day.AddDays(6), 420, 9.5)]);
                return "2027-01-04..2027-01-10 demand 420 returns 9.5";
        }

        string text = field switch
        {
            ChoiceField choice => choice.Choices[^1],
            SequenceField => "MR",
            _ => "7",
        };
        Assert.True(((TextField)field).TryFill(scenario, text), field.Name);
        return text;
    }
}
