using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// The words with which a message says where it arose, such as "firm.csv, row 4: ". A reader who sees the message at
/// its cell needs none.
/// </summary>
public sealed record RowPrefix(string Name) : ITerm;
