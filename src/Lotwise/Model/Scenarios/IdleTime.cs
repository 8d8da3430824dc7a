namespace Lotwise;

/// <summary>Where the line may stand idle.</summary>
public enum IdleTime
{
    /// <summary>At the end of the cycle.</summary>
    End,

    /// <summary>Before any batch. A pause ends the run, so the next batch pays a setup.</summary>
    Anywhere,
}
