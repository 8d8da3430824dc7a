namespace Lotwise.Files;

/// <summary>A command or a whole file cannot be used. The message is for the user, and says what would help.</summary>
internal sealed class UnreadableException(string message) : Exception(message);
