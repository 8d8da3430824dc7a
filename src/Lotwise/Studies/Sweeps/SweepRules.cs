using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>What a sweep may be asked. A front end can check this before it makes the values.</summary>
public static class SweepRules
{
    /// <summary>The most combinations of values in a sweep.</summary>
    public const int MostPoints = 250_000;

    /// <summary>Refuses a field that is varied twice; null if none is.</summary>
    public static Diagnostic? CheckFields(IEnumerable<NumberField> fields)
    {
        var repeated = fields.GroupBy(field => field).FirstOrDefault(mentions => mentions.Count() > 1)?.Key;
        if (repeated is null)
        {
            return null;
        }

        return new Diagnostic("varied-twice", $"{repeated} is varied twice.")
            .About(repeated)
            .WithRemedy($"Give all its values at once.");
    }

    /// <summary>Refuses a grid with too many points; null if it has few enough.</summary>
    /// <param name="counts">The number of values of each field.</param>
    /// <param name="most">The limit.</param>
    public static Diagnostic? CheckSize(IReadOnlyList<double> counts, int most = MostPoints)
    {
        double points = counts.Aggregate(1.0, (product, count) => product * count);
        if (points <= most)
        {
            return null;
        }

        string factors = string.Join(" x ", counts.Select(count => Words.Rounded(count)));
        string size = counts.Count > 1 ? $"{factors} = {Words.Rounded(points)}" : factors;
        return new Diagnostic("too-many-points", $"The sweep has {size} points; the limit is {Words.Count(most)}.")
            .WithValue("points", points)
            .WithValue("limit", most)
            .WithRemedy($"Take larger steps, or vary fewer fields.");
    }

    /// <summary>The first rule that some variations break, or null.</summary>
    internal static Diagnostic? Check(IReadOnlyList<Variation> variations)
    {
        if (variations.Count == 0)
        {
            return new("nothing-varied", $"A sweep needs a field to vary.");
        }

        return CheckFields(variations.Select(variation => variation.Target))
            ?? CheckSize([.. variations.Select(variation => (double)variation.Values.Count)]);
    }
}
