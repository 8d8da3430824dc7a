using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>The setting <c>event=material_order</c>, which says what all rows of a list of orders are.</summary>
internal static class GivenEvent
{
    public const string MaterialOrder = "material_order";
    public const string Shipment = "shipment";
    public const string Run = "run";

    /// <summary>The event among some settings, or null.</summary>
    /// <exception cref="UnreadableException">It is not understood.</exception>
    public static string? In(IEnumerable<string> settings)
    {
        if (settings.LastOrDefault(IsOne) is not { } setting)
        {
            return null;
        }

        string value = setting.Split('=', 2)[1].Trim();
        string[] words = [MaterialOrder, Shipment, Run];
        return Array.Find(words, word => FieldNames.Key(word) == FieldNames.Key(value))
            ?? throw new UnreadableException(NotUnderstood(value));
    }

    /// <summary>The same options with only those settings that are for items.</summary>
    public static ReadOptions Without(ReadOptions options) =>
        options with
        {
            Settings = [.. options.Settings.Where(setting => !IsOne(setting))],
        };

    private static bool IsOne(string setting) =>
        setting.Split('=', 2) is [var name, _] && EventColumns.Event.IsCalled(name);

    private static Diagnostic NotUnderstood(string value) =>
        new Diagnostic("invalid-event", $"The event {Words.Quote(value)} is not understood.")
            .WithValue("value", value)
            .WithRemedy($"Enter material_order, shipment or run.");
}
