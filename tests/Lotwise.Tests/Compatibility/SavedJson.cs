using System.Text.Json;

namespace Lotwise.Tests.Compatibility;

/// <summary>Compares JSON with what an earlier release wrote.</summary>
/// <param name="mayDiffer">Tells the keys whose values a later release may change.</param>
internal sealed class SavedJson(Predicate<string> mayDiffer)
{
    /// <summary>A later release may add keys, and change nothing else.</summary>
    public static SavedJson Whole { get; } = new(_ => false);

    public void AssertKept(JsonElement saved, JsonElement now, string place)
    {
        switch (saved.ValueKind)
        {
            case JsonValueKind.Object:
                var kept = saved.EnumerateObject().Where(field => !mayDiffer(field.Name));
                Assert.All(kept, field =>
                    AssertKept(field.Value, now.GetProperty(field.Name), $"{place}.{field.Name}")
                );
                break;
            case JsonValueKind.Array:
                Assert.Equal(saved.GetArrayLength(), now.GetArrayLength());
                Assert.All(saved.EnumerateArray().Zip(now.EnumerateArray()), pair =>
                    AssertKept(pair.First, pair.Second, place)
                );
                break;
            case JsonValueKind.Number:
                Expect.Close(saved.GetDouble(), now.GetDouble(), 1e-6, place);
                break;
            default:
                Assert.Equal(saved.GetRawText(), now.GetRawText());
                break;
        }
    }
}
