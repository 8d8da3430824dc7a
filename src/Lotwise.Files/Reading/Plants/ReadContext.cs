using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>What the readers of a plant's tables share.</summary>
/// <param name="Items">The items, which take what is read.</param>
/// <param name="Headers">Knows what the user's own headers mean.</param>
/// <param name="DecimalMark">The decimal mark that the user has named, if any.</param>
/// <param name="Warn">Takes a warning.</param>
internal sealed record ReadContext(ItemIndex Items, Headers Headers, char? DecimalMark, Action<Diagnostic> Warn);
