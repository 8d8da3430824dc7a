using System.Runtime.CompilerServices;
using Lotwise.Numerics;

namespace Lotwise.Replay;

/// <summary>A random amount that only ever adds up, such as demand.</summary>
/// <param name="mean">Its mean per time.</param>
/// <param name="spread">Its standard deviation over one unit of time.</param>
internal readonly struct GammaProcess(double mean, double spread)
{
    private readonly bool isSteady = spread == 0 || mean == 0;
    private readonly double shapePerTime = mean / spread * (mean / spread);
    private readonly double scale = spread / mean * spread;

    /// <summary>What it brings in some time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AmountIn(double time, RandomStream random)
    {
        if (time <= 0)
        {
            return 0;
        }

        return isSteady ? mean * time : Statistics.Gamma(random, shapePerTime * time) * scale;
    }
}
