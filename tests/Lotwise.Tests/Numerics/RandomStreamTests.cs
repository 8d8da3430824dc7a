using Lotwise.Numerics;

namespace Lotwise.Tests.Numerics;

/// <summary>The samples are a part of saved results, so they must be those of the plain methods, bit for bit.</summary>
public class RandomStreamTests
{
    private const int SeveralBlocks = 10 * RandomBlock.Length;

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(-7)]
    [InlineData(int.MaxValue)]
    public void Uniform_samples_are_those_of_a_seeded_Random(int seed)
    {
        var expected = new Random(seed);
        var stream = new RandomStream(RandomBlock.First(seed));

        for (int sample = 0; sample < SeveralBlocks; sample++)
        {
            Assert.Equal(expected.NextDouble(), stream.Uniform());
        }
    }

    [Fact]
    public void Streams_that_share_their_blocks_give_the_samples_of_the_published_method()
    {
        const int Seed = 3;
        var shared = RandomBlock.First(Seed, blocksToKeep: 5);

        Parallel.For(0, 8, CheckStream);

        void CheckStream(int seedOfShapes)
        {
            var shapes = new Random(seedOfShapes);
            var expected = new Random(Seed);
            var stream = new RandomStream(shared);
            for (int sample = 0; sample < SeveralBlocks; sample++)
            {
                double shape = Math.Pow(10, (4 * shapes.NextDouble()) - 1.5);
                Assert.Equal(PublishedGamma(expected, shape), Statistics.Gamma(stream, shape));
            }
        }
    }

    /// <summary>Marsaglia and Tsang's method, without any quick test.</summary>
    private static double PublishedGamma(Random random, double shape)
    {
        if (shape < 1)
        {
            return PublishedGamma(random, shape + 1) * Math.Pow(random.NextDouble(), 1 / shape);
        }

        double d = shape - (1.0 / 3);
        while (true)
        {
            double normal = PolarNormal(random);
            double uniform = random.NextDouble();
            double root = 1 + (1 / Math.Sqrt(9 * d) * normal);
            double cube = root * root * root;
            if (root > 0 && Math.Log(uniform) < (normal * normal / 2) + (d * (1 - cube + Math.Log(cube))))
            {
                return d * cube;
            }
        }
    }

    private static double PolarNormal(Random random)
    {
        while (true)
        {
            double x = (2 * random.NextDouble()) - 1;
            double y = (2 * random.NextDouble()) - 1;
            double squaredRadius = (x * x) + (y * y);
            if (squaredRadius is > 0 and < 1)
            {
                return x * Math.Sqrt(-2 * Math.Log(squaredRadius) / squaredRadius);
            }
        }
    }
}
