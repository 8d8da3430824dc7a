using System.Text;
using Lotwise.Benchmarks;
using Lotwise.Files.Writing;
using Lotwise.Model;

namespace Lotwise.Tests.Scenarios;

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
    public void Each_field_sets_the_property_of_the_same_name()
    {
        var properties = typeof(Scenario)
            .GetProperties()
            .Where(property => property.Name != nameof(Scenario.Buyers))
            .ToDictionary(property => property.Name.ToUpperInvariant());

        Assert.Equal(properties.Count, Fields.All.Count);
        Assert.All(Fields.All, field =>
        {
            var changed = Examples.Forward with { };
            if (field is NumberField number)
            {
                number.Fill(changed, number.Range == NumberRange.Share ? 0.5 : 7);
            }

            Assert.True(
                field is not TextField text
                    || Array.Exists([(field as ChoiceField)?.Choices[^1] ?? "MR", "7"], value =>
                        text.TryFill(changed, value)
                    )
            );
            Assert.Contains(field.Text(changed), (string[])["0.5", "7", (field as ChoiceField)?.Choices[^1] ?? "MR"]);
            var differing = properties.Where(property =>
                !Equals(property.Value.GetValue(changed), property.Value.GetValue(Examples.Forward))
            );
            Assert.Equal(
                field.Name.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant(),
                Assert.Single(differing).Key
            );
        });
    }

    [Fact]
    public void The_field_reference_has_every_field_as_declared()
    {
        var lines = File.ReadAllLines(Path.Combine(Cases.Root, "docs/reference/fields.md"), Encoding.UTF8);
        var expected = Fields
            .All.Select(field => $"| `{field.Name}` | {field.Symbol} | {field.Help} | {field.Accepts} |")
            .Concat(ResultColumns.All.Select(column => $"| `{column.Name}` | {column.Help} |"));

        Assert.True(
            !expected.Except(lines).Any(),
            "docs/reference/fields.md lacks:\n" + string.Join('\n', expected.Except(lines))
        );
    }
}
