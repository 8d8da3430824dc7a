using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Tells which field a header or a JSON key stands for. What the user has said about it comes first, and then what
/// its own words say.
/// </summary>
public sealed class Headers
{
    private const int MostQuoted = 12;

    private readonly ColumnMaps maps = new();
    private readonly HashSet<string> ignoredKeys = [];
    private readonly Dictionary<string, string> factColumnOfKey = [];

    /// <summary>Takes the user's maps, ignored columns and settings.</summary>
    /// <exception cref="UnreadableException">A map or a setting is not understood.</exception>
    public Headers(ReadOptions options)
    {
        foreach (string map in options.Maps)
        {
            maps.Add(map);
        }

        foreach (string map in options.OptionalMaps)
        {
            maps.Add(map, isOptional: true);
        }

        for (int index = 0; index < options.FactHeaders.Count; index++)
        {
            var (header, column) = options.FactHeaders[index];
            factColumnOfKey[HeaderWords.Key(header)] = column;
        }

        foreach (string header in options.Ignored)
        {
            ignoredKeys.Add(HeaderWords.Key(header));
        }

        foreach (string setting in options.Settings)
        {
            Set.Add(Settings.Parse(setting).Field);
        }
    }

    /// <summary>The fields that get their value from <c>--set</c>.</summary>
    public List<Field> Set { get; } = [];

    /// <summary>Whether any words may be a header, for a user who is about to say what they mean.</summary>
    public bool TakesAnyWords { get; init; }

    /// <summary>Some names in quotes, and how many more there are.</summary>
    public static string Quoted(IReadOnlyCollection<string> names, int most = MostQuoted) =>
        ShortList.Of(names.Take(most).Select(Words.Quote), names.Count);

    /// <summary>Whether the user keeps a column out of the plan.</summary>
    public bool Ignores(string header) => ignoredKeys.Count > 0 && ignoredKeys.Contains(HeaderWords.Key(header));

    /// <summary>Refuses a map for a header that the file lacks: the field would be missing in silence.</summary>
    public void CheckMaps(string file, IReadOnlyCollection<string> names) => maps.RequireHeaders(file, names);

    /// <summary>What a header stands for, or null if it is no field.</summary>
    public HeaderMatch? Match(string header)
    {
        if (header == "" || Ignores(header))
        {
            return null;
        }

        return maps.Match(header) ?? HeaderWords.Match(header);
    }

    /// <summary>How many fields a row would name if it were the header.</summary>
    public int Count(string[] cells)
    {
        if (TakesAnyWords)
        {
            return cells.Count(cell => cell != "" && char.IsLetter(cell[0]));
        }

        HashSet<Field> named = [];
        foreach (string cell in cells)
        {
            if (Match(cell) is { Certainty: > Certainty.Alias } match && !IsOnOtherSheetsToo(match.Field))
            {
                named.Add(match.Field);
            }
        }

        return named.Count;
    }

    /// <summary>The column of a plant's other tables that the user has named for a header, or null.</summary>
    internal string? FactColumnOf(string header) =>
        factColumnOfKey.Count == 0 ? null : factColumnOfKey.GetValueOrDefault(HeaderWords.Key(header));

    private static bool IsOnOtherSheetsToo(Field field) => field == Fields.Description || field == Fields.Forecast;
}
