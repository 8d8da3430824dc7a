namespace Lotwise.Scenarios;

/// <summary>One input of a scenario, as files, <c>--set</c>, messages and the field reference know it.</summary>
internal abstract class Field(string name, string help)
{
    public string Name => name;

    public string Help => help;

    public string? Symbol { get; init; }

    /// <summary>Whether every scenario needs it.</summary>
    public bool Required { get; init; }

    /// <summary>What the field takes, worded to follow "enter".</summary>
    public abstract string Accepts { get; }

    /// <summary>Says why a value is refused, and what to enter.</summary>
    public string Refuse(string value, string why) => $"{Name} is {value}, {why}. Enter {Accepts}.";
}
