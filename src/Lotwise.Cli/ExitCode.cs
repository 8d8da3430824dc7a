namespace Lotwise.Cli;

internal static class ExitCode
{
    public const int AllPlanned = 0,
        SomeUnplanned = 1,
        Unreadable = 2;

    /// <summary>What a shell reports for a program that Ctrl-C ended.</summary>
    public const int Interrupted = 130;

    /// <summary>What a shell reports for a program whose reader went away.</summary>
    public const int PipeClosed = 141;
}
