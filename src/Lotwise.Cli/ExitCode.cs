namespace Lotwise.Cli;

/// <summary>The codes with which the tool ends.</summary>
internal static class ExitCode
{
    /// <summary>The command did its work, and every item has a plan.</summary>
    public const int AllPlanned = 0;

    /// <summary>At least one item is invalid or infeasible.</summary>
    public const int SomeUnplanned = 1;

    /// <summary>The command line or a whole file cannot be used, or something could not be written.</summary>
    public const int Unreadable = 2;

    /// <summary>What a shell reports for a program that Ctrl-C ended.</summary>
    public const int Interrupted = 130;

    /// <summary>What a shell reports for a program whose reader went away.</summary>
    public const int PipeClosed = 141;
}
