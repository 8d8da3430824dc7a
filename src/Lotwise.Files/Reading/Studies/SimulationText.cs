using System.Globalization;

namespace Lotwise.Files.Reading;

/// <summary>The cycles and the seed of a simulation as they are typed. Null takes the default.</summary>
public sealed record SimulationText(string? Cycles, string? Seed)
{
    private static readonly OptionName CyclesOption = new("--cycles");
    private static readonly OptionName SeedOption = new("--seed");

    /// <summary>The options of the simulation.</summary>
    /// <exception cref="UnreadableException">A text is no whole number, or is out of range.</exception>
    public SimulationOptions Read(int mostCycles = SimulationOptions.MostCycles)
    {
        var defaults = new SimulationOptions();
        int? cycles = ReadWholeNumber(CyclesOption, Cycles, SimulationOptions.FewestCycles, mostCycles);
        int? seed = ReadWholeNumber(SeedOption, Seed, 0, SimulationOptions.MostSeed);
        return new() { Cycles = cycles ?? defaults.Cycles, Seed = seed ?? defaults.Seed };
    }

    private static int? ReadWholeNumber(OptionName option, string? text, int least, int most)
    {
        if (text is null)
        {
            return null;
        }

        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        if (isNumber && double.IsInteger(value) && value >= least && value <= most)
        {
            return (int)value;
        }

        throw new UnreadableException(
            option
                .Refuse("invalid-whole-number", text)
                .WithValue("least", least)
                .WithValue("most", most)
                .WithRemedy($"Enter a whole number from {least} to {most}.")
        );
    }
}
