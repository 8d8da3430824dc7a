namespace Lotwise.Model;

/// <summary>All the fields whose names start alike, as a message names them together.</summary>
public sealed class FieldFamily : ITerm
{
    private FieldFamily(string name, string label)
    {
        Name = name;
        Label = label;
    }

    /// <summary>The fields that say how much a unit, a shipment, an order or a setup emits.</summary>
    internal static FieldFamily EmissionsPer { get; } = new("emissions_per_", "Emissions per");

    /// <summary>What their names start with.</summary>
    public string Name { get; }

    /// <summary>What their labels start with.</summary>
    public string Label { get; }
}
