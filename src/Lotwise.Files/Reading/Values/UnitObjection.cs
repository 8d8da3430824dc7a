using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Why a number's unit or percent sign does not suit its field.</summary>
/// <param name="Reason">The kind of objection, as a code for programs.</param>
/// <param name="Why">The reason in words that follow the value, such as "but cannot be a percentage".</param>
internal sealed record UnitObjection(string Reason, Phrase Why)
{
    private const string MissingBasisReason = "missing-basis";

    public bool IsMissingBasis => Reason == MissingBasisReason;

    public static UnitObjection UnknownUnit(string unit, Measure measure)
    {
        string hint = measure switch
        {
            Measure.Rate or Measure.Holding => " (write it as in 500/week or 50/working hour)",
            Measure.Duration => " (write it as in 3 days or 4 working hours)",
            _ => "",
        };
        return new("unknown-unit", $"whose unit {Words.Quote(unit)} is not understood here{hint}");
    }

    public static UnitObjection PercentageNotAllowed() => new("percentage-not-allowed", $"but cannot be a percentage");

    public static UnitObjection MissingBasis(NumberField basis) =>
        new(MissingBasisReason, $"a percentage of {basis}, which is not given");
}
