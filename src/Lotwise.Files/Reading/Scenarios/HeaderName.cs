using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>A column's header as it was typed, where a message names it in place of the column's field.</summary>
internal sealed record HeaderName(string Name) : ITerm;
