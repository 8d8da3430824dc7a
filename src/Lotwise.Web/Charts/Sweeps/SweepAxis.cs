using Lotwise.Model;
using Lotwise.Web.Charts.Plotly;

namespace Lotwise.Web.Charts.Sweeps;

/// <summary>A varied field as the axis of a chart.</summary>
/// <param name="scenario">The scenario before it is varied.</param>
/// <param name="variation">The field and its values.</param>
/// <param name="index">Its place among the sweep's variations.</param>
/// <param name="vocabulary">What the reader calls the field.</param>
internal sealed class SweepAxis(Scenario scenario, Variation variation, int index, Vocabulary vocabulary)
{
    public string Name => vocabulary.NameOf(variation.Target);

    /// <summary>How many values it has.</summary>
    public int Count => variation.Values.Count;

    /// <summary>Its name and its unit.</summary>
    public string Title
    {
        get
        {
            if (Basis is { } basis)
            {
                return $"{Name} (% of {vocabulary.NameOf(basis)})";
            }

            string unit = variation.Target.UnitIn(scenario);
            return unit == "" ? Name : $"{Name} ({ChartText.Escape(unit)})";
        }
    }

    /// <summary>The field of which its values were typed as percentages, or null.</summary>
    private NumberField? Basis
    {
        get
        {
            var basis = variation.Target.Basis;
            return variation.IsPercentage && basis?.Get(scenario) > 0 ? basis : null;
        }
    }

    /// <summary>
    /// One of its values as it was typed. A percentage of another field stays one, since it is not the same amount
    /// throughout a grid.
    /// </summary>
    public double TypedValue(int step)
    {
        double value = variation.Values[step];
        return Basis?.Get(scenario) is { } whole ? 100 * value / whole : value;
    }

    /// <summary>All its values as they were typed, from the lowest to the highest.</summary>
    public double[] SortedValues() => [.. Enumerable.Range(0, Count).Select(TypedValue).Order()];

    /// <summary>Its name and one of its values, such as "returns 40%".</summary>
    public string Describe(int step)
    {
        string sign = Basis is null ? "" : "%";
        return $"{Name} {Words.Rounded(TypedValue(step), 6)}{sign}";
    }

    /// <summary>The amount that the field has at a point of the sweep.</summary>
    public double ValueAt(SweepPoint point) => point.Values[index];

    /// <summary>The places of some of its values, at even distances from the first on.</summary>
    public int[] SomeSteps(int most)
    {
        int stride = ((Count - 2) / (most - 1)) + 1;
        return [.. Enumerable.Range(0, Count).Where(step => step % stride == 0)];
    }
}
