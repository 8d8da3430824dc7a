namespace Lotwise.Numerics;

/// <summary>
/// What solving a linear program at one cycle time T tells about every other T. These are the optimality cuts and
/// feasibility cuts of Benders decomposition.
/// </summary>
/// <param name="IsFeasible">Whether the program had a solution at the T that was tried.</param>
/// <param name="Function">
/// If it had, this equals the optimum at that T, and is no higher than the optimum at any other. If it had not, this
/// is positive at that T, and no T at which it is positive has a solution.
/// </param>
internal readonly record struct Cut(bool IsFeasible, LinearFunction Function)
{
    public static Cut Optimality(LinearFunction optimum) => new(IsFeasible: true, optimum);

    public static Cut Feasibility(LinearFunction violation) => new(IsFeasible: false, violation);
}
