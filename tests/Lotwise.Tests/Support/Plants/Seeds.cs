namespace Lotwise.Tests.Support;

/// <summary>Tries a property on random cases, and names the seed of one that fails.</summary>
internal static class Seeds
{
    /// <param name="count">The number of cases.</param>
    /// <param name="property">Asserts the property, and tells whether the case put all of it to the test.</param>
    public static void Check(int count, Func<Draw, bool> property)
    {
        int tested = 0;
        foreach (var (index, draw) in Draw.Times(count).Index())
        {
            var failure = Record.Exception(() => tested += property(draw) ? 1 : 0);
            Assert.True(failure is null, $"Seed {index + 1}: {failure}");
        }

        Assert.True(tested > count / 10, $"Only {tested} of {count} cases put the property to the test.");
    }
}
