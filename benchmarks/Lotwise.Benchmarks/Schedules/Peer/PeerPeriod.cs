namespace Lotwise.Benchmarks.Schedules;

/// <summary>A period of the peer's program, in minutes.</summary>
/// <param name="Start">When its first shift starts.</param>
/// <param name="End">When its last shift ends.</param>
/// <param name="Capacity">The time for which the line works in it.</param>
internal sealed record PeerPeriod(int Start, int End, int Capacity)
{
    public double Middle => (Start + End) / 2.0;
}
