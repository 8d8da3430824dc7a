using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.Planning;

/// <summary>A search for one line's schedule that is under way in the background.</summary>
/// <param name="line">The rows that it works from.</param>
/// <param name="isFirst">Whether it is the short search for a first schedule.</param>
internal sealed class LineSearch(LineInput line, bool isFirst) : IDisposable
{
    public LineInput Line => line;

    public bool IsFirst => isFirst;

    /// <summary>Ends it with its best schedule so far.</summary>
    public CancellationTokenSource Stop { get; } = new();

    /// <summary>Ends it with none.</summary>
    public CancellationTokenSource Cancel { get; } = new();

    /// <summary>The share that is done. It is only for show, so threads share it without a lock.</summary>
    public double Progress { get; set; }

    public void Dispose()
    {
        Stop.Dispose();
        Cancel.Dispose();
    }
}
