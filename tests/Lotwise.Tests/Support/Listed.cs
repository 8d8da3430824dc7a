using Lotwise.Model;

namespace Lotwise.Tests.Support;

/// <summary>A closed-loop plan from <see cref="Enumeration"/>, with its cost by the model's formulas.</summary>
/// <param name="Sequence">Its batches: M for new and R for remanufactured.</param>
/// <param name="Before">The positions, from 1, of the batches before which material arrives.</param>
/// <param name="Cycles">The cycles that a material order lasts.</param>
/// <param name="Cost">Its cost per time at its best cycle time, or infinity if it breaks a limit.</param>
internal sealed record Listed(string Sequence, int[] Before, int Cycles, double Cost)
{
    public PlanOutline Outline => new(1, PlanOutline.RunsOf(Sequence), Before.Length, Cycles, Before);
}
