namespace Lotwise.Numerics;

/// <summary>
/// A hard limit on the steps of all the work that draws from it. Where the work limit makes a search settle for its
/// best plan, an allowance that runs out cancels the work. A server can thus try a request at once, and move it to a
/// queue if it turns out to be heavy.
/// </summary>
/// <remarks>It is not safe to use from several threads at once.</remarks>
/// <param name="steps">The steps that may be spent.</param>
public sealed class StepAllowance(long steps)
{
    private long stepsLeft = steps;

    /// <summary>Whether more steps were asked for than it had.</summary>
    public bool IsSpent => stepsLeft < 0;

    /// <summary>Takes some steps from the allowance.</summary>
    /// <exception cref="OperationCanceledException">It had fewer.</exception>
    public void Spend(long amount)
    {
        stepsLeft -= amount;
        if (IsSpent)
        {
            throw new OperationCanceledException();
        }
    }
}
