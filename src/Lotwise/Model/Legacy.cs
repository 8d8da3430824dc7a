namespace Lotwise.Model;

/// <summary>Wraps a message that is still a plain string.</summary>
internal static class Legacy
{
    public static Diagnostic[] Of(string? message) => message is null ? [] : [new("message", $"{message}")];
}
