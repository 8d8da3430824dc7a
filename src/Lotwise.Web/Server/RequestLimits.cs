namespace Lotwise.Web.Server;

/// <summary>What one request may ask of the server, and how many may ask at once. The manual lists these too.</summary>
internal static class RequestLimits
{
    /// <summary>The size of an address with its query.</summary>
    public const int UrlBytes = 32_768;

    /// <summary>The size of a body that is sent as <c>application/json</c>.</summary>
    public const int JsonBytes = 4_000_000;

    /// <summary>The size of any other body.</summary>
    public const int UploadBytes = 20_000_000;

    /// <summary>The memory for large bodies, for each heavy request that may be at work.</summary>
    public const int BodyBytesPerCore = 5 * UploadBytes;

    /// <summary>The size of an answer.</summary>
    public const int AnswerBytes = 64_000_000;

    /// <summary>The items in a list to solve or report on.</summary>
    public const int Items = 20_000;

    /// <summary>The items in a list to schedule.</summary>
    public const int ScheduledItems = 1000;

    /// <summary>
    /// The steps that all lines of a schedule share. They are those of four lines at the default limit.
    /// </summary>
    public const long ScheduleSteps = 160_000_000;

    /// <summary>The items in a list to sweep, compare or simulate.</summary>
    public const int StudiedItems = Documents.MostStudied;

    /// <summary>The cells of all items together.</summary>
    public const int Cells = 100 * Items;

    /// <summary>The points of a sweep, for all its items together.</summary>
    public const int Points = 20_000;

    /// <summary>The cycles of a simulation.</summary>
    public const int Cycles = 1_000_000;

    /// <summary>The holidays of a schedule, in days.</summary>
    public const int Holidays = 20_000;

    /// <summary>The time from a request's arrival to its answer, waiting included.</summary>
    public const int Seconds = 60;

    /// <summary>The time in which a client must send its headers.</summary>
    public const int HeaderSeconds = 10;

    /// <summary>The connections that are open at once.</summary>
    public const int Connections = 2000;

    /// <summary>The heavy requests that may wait for each one that is at work.</summary>
    public const int WaitingPerCore = 8;

    /// <summary>The size of a light request's body.</summary>
    public const int LightBytes = 32_768;

    /// <summary>The steps of search in a light request. They take about 5 ms.</summary>
    public const int LightSteps = 100_000;

    /// <summary>The bytes in a megabyte, as messages about these limits count them.</summary>
    public const int Megabyte = 1_000_000;
}
