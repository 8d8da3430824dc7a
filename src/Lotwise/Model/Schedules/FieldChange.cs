using Lotwise.Model;

namespace Lotwise;

/// <summary>A new value that a remedy gives to a field of an item.</summary>
public sealed record FieldChange
{
    internal FieldChange(int itemIndex, string? buyer, Field field, double? value)
    {
        ItemIndex = itemIndex;
        Buyer = buyer;
        Field = field;
        Value = value;
    }

    /// <summary>The item's place in <see cref="Plant.Items"/>.</summary>
    public int ItemIndex { get; }

    /// <summary>The item's name, if it has one.</summary>
    public string? Item { get; internal init; }

    /// <summary>The buyer whose value it is, if the item has several and each has its own.</summary>
    public string? Buyer { get; }

    /// <summary>The field.</summary>
    public Field Field { get; }

    /// <summary>
    /// The value, in the scenario's units. Null clears the field: a buyer then has no value, not even one of its item.
    /// </summary>
    public double? Value { get; }
}
