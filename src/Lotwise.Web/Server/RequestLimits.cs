namespace Lotwise.Web.Server;

/// <summary>What one request may ask of the server, and how many may ask at once.</summary>
internal static class RequestLimits
{
    public const int UrlBytes = 32_768,
        JsonBytes = 4_000_000,
        UploadBytes = 20_000_000,
        AnswerBytes = 64_000_000;

    /// <summary>Items in a list to solve or report on, to schedule, and to sweep, compare or simulate.</summary>
    public const int Items = 20_000,
        ScheduledItems = 1000,
        StudiedItems = Documents.MostStudied;

    /// <summary>The points of a sweep, for all its items together.</summary>
    public const int Points = 20_000;

    /// <summary>The cycles of a simulation.</summary>
    public const int Cycles = 1_000_000;

    /// <summary>From the request's arrival to its answer, waiting included.</summary>
    public const int Seconds = 60;

    public const int Connections = 2000,
        WaitingPerCore = 8;

    /// <summary>A request within both of these is light: about 5 ms of work.</summary>
    public const int LightBytes = 32_768,
        LightSteps = 100_000;
}
