using System.Reflection;

namespace Lotwise.Model;

/// <summary>What a field is about. A form shows its fields in this order.</summary>
internal enum FieldGroup
{
    Item,
    Buyer,
    Vendor,
    Supplier,
    Returns,
    Values,
    Limits,
    Line,
    Carbon,
    Uncertainty,
    Schedule,
    Decisions,
}

/// <summary>One input of a scenario, as files, <c>--set</c>, messages and the field reference know it.</summary>
/// <remarks>It stands for the property of <see cref="Scenario"/> that has its name in PascalCase.</remarks>
internal abstract class Field(string name, string help)
{
    public string Name => name;

    public string Help => help;

    public string? Symbol { get; init; }

    public FieldGroup Group { get; set; }

    /// <summary>Its name as a heading.</summary>
    public string Label =>
        name == "buyer" ? "Name" : Words.Capital((IsDecision ? name["fix_".Length..] : name).Replace('_', ' '));

    /// <summary>Whether every scenario needs it.</summary>
    public bool Required { get; init; }

    /// <summary>Whether it fixes a part of the plan, rather than describing the chain.</summary>
    public bool IsDecision => Group == FieldGroup.Decisions;

    /// <summary>What the field takes, worded to follow "enter".</summary>
    public abstract string Accepts { get; }

    protected PropertyInfo Property => field ??= PropertyOf(typeof(Scenario));

    /// <summary>Its value as a file would hold it, or null if it is not given.</summary>
    public abstract string? Text(Scenario scenario);

    public virtual Scenario Without(Scenario scenario)
    {
        var copy = scenario with { };
        Property.SetValue(copy, null);
        return copy;
    }

    /// <summary>Says why a value is refused, and what to enter.</summary>
    public string Refuse(string value, string why) => $"{Name} is {value}, {why}. Enter {Accepts}.";

    protected PropertyInfo PropertyOf(Type owner) =>
        owner.GetProperty(
            name.Replace("_", "", StringComparison.Ordinal),
            BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase
        )!;
}
