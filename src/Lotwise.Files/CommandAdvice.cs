using Lotwise.Model;

namespace Lotwise.Files;

/// <summary>
/// A part of a message that only helps someone who types commands or requests. The app leaves it out, so the message
/// must read well without it.
/// </summary>
/// <param name="Text">The advice, with the space or comma that joins it to what comes before.</param>
public sealed record CommandAdvice(Phrase Text) : ITerm
{
    /// <summary>The advice as the command line words it.</summary>
    public string Name => Text.ToString();
}
