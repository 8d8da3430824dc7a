namespace Lotwise.Numerics;

/// <summary>
/// How much work a computation may do. Work is counted in steps and never timed, so that results are the same on
/// every machine. A step is about one evaluation of a bound.
/// </summary>
/// <param name="Steps">
/// The steps after which a search settles for its best plan and a bound. With 0, it only asks whether there is a plan.
/// </param>
/// <param name="Allowance">A hard limit that several computations share, or null.</param>
/// <param name="Token">Cancels the work.</param>
internal readonly record struct WorkBudget(
    long Steps,
    StepAllowance? Allowance = null,
    CancellationToken Token = default
)
{
    /// <summary>A budget that never ends the work.</summary>
    public static WorkBudget Unlimited => new(long.MaxValue);

    /// <summary>
    /// The steps for which a search goes on looking for its first plan, even past <see cref="Steps"/>. With null, the
    /// search decides.
    /// </summary>
    public long? FirstPlanSteps { get; init; }

    /// <summary>Reports work that was done. This is where cancelled work ends.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled, or the allowance ran out.</exception>
    public void Spend(long steps)
    {
        Token.ThrowIfCancellationRequested();
        Allowance?.Spend(steps);
    }
}
