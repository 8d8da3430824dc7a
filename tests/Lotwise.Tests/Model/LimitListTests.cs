using Lotwise.Model;

namespace Lotwise.Tests.Model;

/// <summary>The quick check for a scenario without limits knows every limit in the list.</summary>
public class LimitListTests
{
    [Fact]
    public void Each_limit_alone_counts_as_a_limit()
    {
        var unlimited = new ScenarioBuilder().Build();

        Assert.False(unlimited.HasLimits);
        Assert.All(Limit.All, limit => Assert.True(limit.Field.With(unlimited, 1).HasLimits, limit.Field.Name));
    }
}
