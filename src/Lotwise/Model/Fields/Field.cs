using System.Globalization;
using System.Reflection;

namespace Lotwise.Model;

/// <summary>One input of a scenario, with all that a reader, a form or a message needs to know of it.</summary>
/// <remarks>
/// <see cref="Fields"/> declares each one. A field stands for the property of <see cref="Scenario"/> that has its name
/// in PascalCase.
/// </remarks>
public abstract class Field : ITerm
{
    private const string DecisionPrefix = "fix_";

    private protected Field(string name, FieldGroup group, string help)
    {
        Name = name;
        Group = group;
        Help = help;
    }

    /// <summary>Its name in files and on the command line, such as <c>setup_cost</c>.</summary>
    public string Name { get; }

    /// <summary>What it is about.</summary>
    public FieldGroup Group { get; }

    /// <summary>What it means, in a sentence without its full stop.</summary>
    public string Help { get; }

    /// <summary>Its symbol in the model, if it has one.</summary>
    public string? Symbol { get; internal init; }

    /// <summary>Its name as a heading, such as "Setup cost".</summary>
    public string Label
    {
        get => field ?? DefaultLabel();
        internal init;
    }

    /// <summary>Whether every scenario needs it.</summary>
    public bool IsRequired { get; internal init; }

    /// <summary>
    /// Whether each of several buyers has its own value, in the <see cref="Buyer"/> property of its name.
    /// </summary>
    public bool IsPerBuyer { get; internal init; }

    /// <summary>Whether it fixes a part of the plan, rather than describing the chain.</summary>
    public bool IsDecision => Group == FieldGroup.Decisions;

    /// <summary>What the field takes, worded to follow "enter".</summary>
    public abstract string Accepts { get; }

    private protected PropertyInfo Property => field ??= PropertyOf(typeof(Scenario));

    private protected PropertyInfo BuyerProperty => field ??= PropertyOf(typeof(Buyer));

    /// <summary>Its value as a file would hold it, or null if it is not given.</summary>
    public virtual string? Text(Scenario scenario) => ValueIn(scenario) is { } value ? Write(value) : null;

    /// <summary>A buyer's own value as a file would hold it, for a field that <see cref="IsPerBuyer"/>.</summary>
    public string? Text(Buyer buyer) => ValueIn(buyer) is { } value ? Write(value) : null;

    /// <summary>A copy of a scenario in which this field is not given.</summary>
    public Scenario Without(Scenario scenario)
    {
        var copy = scenario with { };
        if (IsPerBuyer && scenario.Buyers is { } buyers)
        {
            copy = copy with { Buyers = [.. buyers.Select(Without)] };
        }

        Property.SetValue(copy, null);
        return copy;
    }

    /// <summary>Says that the field is missing, and what to enter.</summary>
    public Diagnostic Missing() => Missing(Phrase.Empty);

    /// <summary>Says why a value is refused, and what to enter.</summary>
    /// <param name="value">The value, as the message is to show it.</param>
    /// <param name="why">The reason, worded to follow the value, such as "which is negative".</param>
    public Diagnostic Refuse(string value, Phrase why) =>
        new Diagnostic("invalid-value", $"{this} is {value}, {why}.")
            .About(this)
            .WithValue("value", value)
            .WithRemedy($"Enter {Accepts}.");

    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    /// <param name="whenNeeded">Words to follow "is missing", such as ", and is needed with returns".</param>
    internal Diagnostic Missing(Phrase whenNeeded) =>
        new Diagnostic("missing-field", $"{this} is missing{whenNeeded}.").About(this).WithRemedy($"Enter {Accepts}.");

    /// <summary>
    /// Gives a buyer the scenario's value if it has none. This is only for a copy that nobody has seen.
    /// </summary>
    internal void CopyIfBlank(Scenario source, Buyer fresh)
    {
        if (ValueIn(source) is { } value && ValueIn(fresh) is null)
        {
            BuyerProperty.SetValue(fresh, value);
        }
    }

    /// <summary>
    /// Gives a scenario the buyer's value if it has one. This is only for a copy that nobody has seen.
    /// </summary>
    internal void CopyIfGiven(Buyer source, Scenario fresh)
    {
        if (ValueIn(source) is { } value)
        {
            Property.SetValue(fresh, value);
        }
    }

    /// <summary>A copy of a scenario with a number of its own in this field. Null clears a field of any type.</summary>
    internal Scenario WithNumber(Scenario scenario, double? value)
    {
        var copy = scenario with { };
        Property.SetValue(copy, value);
        return copy;
    }

    /// <summary>A copy of a buyer with a number in this field. Null clears a field of any type.</summary>
    internal Buyer WithNumber(Buyer buyer, double? value)
    {
        var copy = buyer with { };
        BuyerProperty.SetValue(copy, value);
        return copy;
    }

    private protected virtual object? ValueIn(Scenario scenario) => Property.GetValue(scenario);

    private protected virtual object? ValueIn(Buyer buyer) => BuyerProperty.GetValue(buyer);

    private protected virtual string Write(object value) => string.Create(CultureInfo.InvariantCulture, $"{value}");

    private Buyer Without(Buyer buyer) => WithNumber(buyer, null);

    private PropertyInfo PropertyOf(Type owner)
    {
        const BindingFlags AnyCase = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;
        string propertyName = Name.Replace("_", "", StringComparison.Ordinal);
        return owner.GetProperty(propertyName, AnyCase)
            ?? throw new InvalidOperationException($"{owner.Name} has no property for the field {Name}.");
    }

    private string DefaultLabel()
    {
        string name = IsDecision ? Name[DecisionPrefix.Length..] : Name;
        return Words.Capital(name.Replace('_', ' '));
    }
}
