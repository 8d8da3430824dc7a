using Lotwise.Model;

namespace Lotwise;

/// <summary>A new value that a remedy gives to a field of an item.</summary>
/// <param name="Item">The item's place in <see cref="Plant.Items"/>.</param>
/// <param name="Buyer">The buyer whose value it is, if the item has several and each has its own.</param>
/// <param name="Field">The field.</param>
/// <param name="Value">
/// The value, in the scenario's units. Null clears the field: a buyer then has no value, not even one of its item.
/// </param>
public sealed record FieldChange(int Item, string? Buyer, Field Field, double? Value);
