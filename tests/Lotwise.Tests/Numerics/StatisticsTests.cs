using Lotwise.Numerics;
using MathNet.Numerics.Distributions;

namespace Lotwise.Tests.Numerics;

/// <summary>Holds the simulation's statistics against a numerical library.</summary>
public class StatisticsTests
{
    public static TheoryData<double> Shapes => [0.2, 1, 7.5, 10_000];

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Gamma_samples_have_the_quantiles_of_their_distribution(double shape)
    {
        const int Samples = 40_000;
        const int Quantiles = 40;
        var random = new RandomStream(RandomBlock.First(seed: 1));
        double[] sorted = [.. Enumerable.Range(0, Samples).Select(_ => Statistics.Gamma(random, shape)).Order()];

        for (int quantile = 1; quantile < Quantiles; quantile++)
        {
            double sample = sorted[Samples / Quantiles * quantile];
            Assert.Equal((double)quantile / Quantiles, Gamma.CDF(shape, 1, sample), tolerance: 0.008);
        }
    }

    [Theory]
    [InlineData(-0.7)]
    [InlineData(0)]
    [InlineData(0.875)]
    [InlineData(4)]
    public void The_loss_is_that_of_the_normal_distribution(double level)
    {
        double expected = Normal.PDF(0, 1, level) - (level * Normal.CDF(0, 1, -level));

        Assert.Equal(expected, Statistics.Loss(level, spread: 1), tolerance: 1e-4);
    }

    [Fact]
    public void The_confidence_factor_is_the_quantile_of_Students_t()
    {
        double expected = StudentT.InvCDF(0, 1, Statistics.Stretches - 1, 0.975);

        Expect.Close(expected, Statistics.Confidence, tolerance: 1e-6);
    }
}
