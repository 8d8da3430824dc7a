using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>One entry of a JSON file, with its values as the texts that a table's cells would hold.</summary>
/// <param name="Buyers">The values for each buyer, the item's own included. There is one set at least.</param>
/// <param name="Problems">What is wrong with the entry's keys or structure.</param>
internal sealed record JsonScenario(List<Dictionary<Field, string>> Buyers, Diagnostic[] Problems)
{
    /// <inheritdoc cref="Row.ItemForecast"/>
    public string ItemForecast { get; init; } = "";

    /// <summary>An entry that is no scenario at all.</summary>
    public static JsonScenario Refused(Diagnostic problem) =>
        new(
            Buyers:
            [
                [],
            ],
            Problems: [problem]
        );
}
