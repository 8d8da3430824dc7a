namespace Lotwise.Web.Server;

/// <summary>Counts the memory that the large bodies of all requests hold, and keeps it within a limit.</summary>
internal sealed class BodyMemory(long mostBytes)
{
    private readonly Lock countLock = new();

    /// <summary>The bytes that are held now.</summary>
    public long Bytes { get; private set; }

    /// <summary>Takes some bytes, unless that would pass the limit.</summary>
    public bool TryTake(long bytes)
    {
        lock (countLock)
        {
            if (Bytes + bytes > mostBytes)
            {
                return false;
            }

            Bytes += bytes;
            return true;
        }
    }

    public void Release(long bytes)
    {
        lock (countLock)
        {
            Bytes -= bytes;
        }
    }
}
