using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads the cycles and the seed of a simulation.</summary>
public static class Draws
{
    public static SimulationOptions Read(string? cycles, string? seed, int mostCycles = SimulationOptions.MostCycles)
    {
        var usual = new SimulationOptions();
        return new()
        {
            Cycles = Whole("--cycles", cycles, SimulationOptions.FewestCycles, mostCycles) ?? usual.Cycles,
            Seed = Whole("--seed", seed, 0, SimulationOptions.MostSeed) ?? usual.Seed,
        };
    }

    private static int? Whole(string name, string? text, int least, int most) =>
        text is null ? null
        : double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsInteger(value)
        && value >= least
        && value <= most
            ? (int)value
        : throw new UnreadableException($"{name} is {Words.Quote(text)}. Enter a whole number from {least} to {most}.");
}
