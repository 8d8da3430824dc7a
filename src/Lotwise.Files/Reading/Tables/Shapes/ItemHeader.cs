using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>The header of a table of items, which may take two rows.</summary>
internal sealed class ItemHeader(Headers headers) : TwoRowHeader
{
    /// <summary>The table without any frame, and with its whole header.</summary>
    public static Table Complete(Table table, Headers headers) => new ItemHeader(headers).Join(Frames.Remove(table));

    protected override bool IsKnown(string name) => headers.Match(name) is { UnknownUnit: null };

    /// <summary>Only numbers count, since "Buyer" under "Holding cost" would count alone as much as joined.</summary>
    protected override int Score(string[] names) =>
        names.Select(name => headers.Match(name)?.Field).OfType<NumberField>().Distinct().Count();

    /// <summary>What stands under a number's name is its unit. In brackets, it is refused if it is unknown.</summary>
    protected override string WithAddition(string known, string addition) =>
        headers.Match(known) is { Field: NumberField, Certainty: not Certainty.Mapped }
            ? $"{known} ({addition})"
            : known;
}
