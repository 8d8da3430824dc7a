namespace Lotwise.Model;

/// <summary>A number within a <see cref="Phrase"/>, which a front end may show in its reader's locale.</summary>
/// <param name="Value">The number, rounded as it is shown.</param>
/// <param name="Name">The number as files and the command line write it, such as "1,200.5".</param>
public sealed record NumberTerm(double Value, string Name) : ITerm
{
    /// <summary>Its <see cref="Name"/>.</summary>
    public override string ToString() => Name;
}
