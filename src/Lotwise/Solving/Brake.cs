namespace Lotwise.Solving;

/// <summary>Steps that all the work on one thread draws from. A server learns from it that a request is no light one.</summary>
internal sealed class Allowance(long steps)
{
    private long left = steps;

    public bool IsSpent => left < 0;

    public void Spend(long amount)
    {
        if ((left -= amount) < 0)
        {
            throw new OperationCanceledException();
        }
    }
}

/// <summary>What stops work before it has a result. Either cause throws an <see cref="OperationCanceledException"/>.</summary>
internal readonly record struct Brake(CancellationToken Token, Allowance? Allowance = null)
{
    public void Spend(long steps)
    {
        Token.ThrowIfCancellationRequested();
        Allowance?.Spend(steps);
    }
}
