using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// A saved result or a part of one, whose values can be asked for by key. A value of the wrong type refuses the file.
/// A null counts as absent, and anything but an object has no keys.
/// </summary>
/// <param name="Json">The JSON value.</param>
/// <param name="Place">What messages call the result, such as "plans.json, result 2".</param>
internal readonly record struct SavedObject(JsonElement Json, string Place)
{
    /// <summary>Within these limits, the products of a plan's numbers neither overflow nor vanish.</summary>
    private const double SmallestNumber = 1e-60;
    private const double LargestNumber = 1e60;

    public JsonElement? Find(string key)
    {
        if (Json.ValueKind != JsonValueKind.Object || !Json.TryGetProperty(key, out var value))
        {
            return null;
        }

        return value.ValueKind == JsonValueKind.Null ? null : value;
    }

    public bool Has(string key) => Find(key) is not null;

    /// <summary>The object under a key. If there is none, it is one without keys.</summary>
    public SavedObject Part(string key) => new(Find(key) ?? default, Place);

    /// <summary>The text under a key, or null if there is no text.</summary>
    public string? Text(string key) => Find(key) is { ValueKind: JsonValueKind.String } text ? text.GetString() : null;

    /// <summary>The entries of a list. An absent list has none.</summary>
    public List<SavedObject> List(string key)
    {
        if (Find(key) is not { } list)
        {
            return [];
        }

        if (list.ValueKind != JsonValueKind.Array)
        {
            throw Refusal(SavedPlanDiagnostics.NotAList(key));
        }

        List<SavedObject> entries = [];
        foreach (var entry in list.EnumerateArray())
        {
            entries.Add(new(entry, Place));
        }

        return entries;
    }

    /// <summary>This value itself as a number, or null if it is none.</summary>
    public double? AsNumber() =>
        Json.ValueKind == JsonValueKind.Number && Json.TryGetDouble(out double number) ? number : null;

    /// <summary>A number from 0 up, which must be given.</summary>
    public double Number(string key)
    {
        if (Part(key).AsNumber() is { } number && number is 0 or (> SmallestNumber and < LargestNumber))
        {
            return number;
        }

        throw Refusal(SavedPlanDiagnostics.NotANumber(key));
    }

    /// <summary>A whole number from 0 up.</summary>
    public int Count(string key, int whenAbsent)
    {
        double count = Has(key) ? Number(key) : whenAbsent;
        if (!double.IsInteger(count) || count > SizeLimits.Count)
        {
            throw Refusal(SavedPlanDiagnostics.NotACount(key));
        }

        return (int)count;
    }

    /// <summary>Refuses the file if a check has found a problem.</summary>
    public void RefuseIf(Diagnostic? problem)
    {
        if (problem is not null)
        {
            throw Refusal(problem);
        }
    }

    /// <summary>The exception that refuses the file, with the result's place before the problem.</summary>
    public UnreadableException Refusal(Diagnostic problem) =>
        new(problem.WithPrefix($"{Place}: ").WithValue("place", Place));
}
