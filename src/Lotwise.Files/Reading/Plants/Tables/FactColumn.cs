using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>A column that a table about a plant may have.</summary>
/// <param name="name">Its header, as Lotwise writes it.</param>
/// <param name="otherNames">Other headers that mean the same. Case, spaces and punctuation do not count.</param>
internal sealed class FactColumn(string name, params string[] otherNames)
{
    private readonly HashSet<string> keys = [FieldNames.Key(name), .. otherNames.Select(FieldNames.Key)];

    public static FactColumn Item { get; } =
        new("item", "item code", "item number", "item no", "sku", "part", "part number", "part no", "article")
        {
            Field = Fields.Item,
        };

    public static FactColumn Buyer { get; } = new("buyer", "customer") { Field = Fields.Buyer };

    public static FactColumn Line { get; } = new("line") { Field = Fields.Line };

    public static FactColumn Quantity { get; } = new("quantity", "qty");

    public string Name => name;

    /// <summary>The field of the items that it matches. A header that the user maps to that field counts too.</summary>
    public Field? Field { get; init; }

    /// <summary>Whether a header is exactly this column's own name, which outranks its other names.</summary>
    public bool IsCalled(string header) => FieldNames.Key(header) == FieldNames.Key(name);

    public bool Matches(string header, Headers headers)
    {
        if (keys.Contains(FieldNames.Key(headers.FactColumnOf(header) ?? header)))
        {
            return true;
        }

        // A header with a time, such as "demand per week", holds rates and not the quantities of periods.
        return Field is not null
            && headers.Match(header) is { UnknownUnit: null, Certainty: > Certainty.SymbolInOtherCase } match
            && match.Field == Field
            && match.Unit is { Days: 0, IsPercent: false }
            && !header.Equals(Field.Symbol, StringComparison.Ordinal);
    }
}
