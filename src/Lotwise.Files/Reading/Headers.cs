using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>How surely a header stands for a field. Where two stand for the same one, the surer wins.</summary>
public enum Certainty
{
    SymbolInOtherCase,
    WithUnit,
    Exact,
    Mapped,
}

/// <summary>A header's field and unit. If <paramref name="UnknownUnit"/> is set, its numbers cannot be read.</summary>
public sealed record HeaderMatch(Field Field, Certainty Certainty, Unit Unit = default, string? UnknownUnit = null);

/// <summary>Tells which field a header or a JSON key stands for: by its name, by its name and a unit, or by the user's word.</summary>
public sealed class Headers
{
    private const int LongestWithUnit = 100;

    private readonly Dictionary<string, (string Header, HeaderMatch Match)> maps = [];
    private readonly HashSet<string> ignored = [];

    public Headers(ReadOptions options)
    {
        foreach (string map in options.Maps)
        {
            int cut = map.LastIndexOf('=');
            string header =
                cut > 0
                    ? map[..cut].Trim()
                    : throw new UnreadableException(
                        $"--map {Words.Quote(map)} needs a header and a field, as in --map \"Annual usage=demand\"."
                    );
            if (!maps.TryAdd(Key(header), (header, Target(header, map[(cut + 1)..].Trim()))))
            {
                throw new UnreadableException($"--map names the column {Words.Quote(header)} twice. Remove one.");
            }
        }

        foreach (string header in options.Ignored)
        {
            ignored.Add(Key(header));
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

    public bool Ignores(string header) => ignored.Count > 0 && ignored.Contains(Key(header));

    /// <summary>Refuses a map for a header that the file lacks: the field would be missing in silence.</summary>
    public void CheckMaps(string file, IReadOnlyCollection<string> names)
    {
        foreach (var (key, (header, _)) in maps)
        {
            if (!names.Any(name => Key(name) == key))
            {
                throw new UnreadableException(
                    $"--map names the column {Words.Quote(header)}, which {file} lacks. It has {Quoted(names)}."
                );
            }
        }
    }

    public HeaderMatch? Match(string header) =>
        header == "" || Ignores(header) ? null
        : maps.Count > 0 && maps.TryGetValue(Key(header), out var map) ? map.Match
        : ByName(header);

    /// <summary>How many fields a row would name if it were the header.</summary>
    public int Count(string[] cells) =>
        TakesAnyWords
            ? cells.Count(cell => cell is [var first, ..] && char.IsLetter(first))
            : cells
                .Select(Match)
                .Where(match => match is { Certainty: > Certainty.SymbolInOtherCase })
                .Select(match => match?.Field)
                .Distinct()
                .Count();

    /// <summary>Some names in quotes, and how many more there are.</summary>
    public static string Quoted(IReadOnlyCollection<string> names, int most = 12) =>
        Words.List(
            [
                .. names.Take(most).Select(Words.Quote),
                .. names.Count > most ? [$"{Words.Count(names.Count - most)} more"] : Array.Empty<string>(),
            ],
            "and"
        );

    private static string Key(string header) =>
        header.Trim() is "r" or "R" ? header.Trim()
        : FieldNames.Key(header) is { Length: > 0 } key ? key
        : header.Trim();

    private static HeaderMatch Target(string header, string target)
    {
        var match = ByName(target) is { UnknownUnit: null } named
            ? named
            : throw new UnreadableException($"--map: {FieldNames.Unknown(target)}");
        return match with
        {
            Certainty = Certainty.Mapped,
            Unit = match is { Field: NumberField number, Certainty: not Certainty.WithUnit }
                ? Unit.Mentioned(header, number)
                    ?? throw new UnreadableException(
                        $"--map: the unit in the header {Words.Quote(header)} is not plain. Convert the column and rename it, or name the unit too, as in \"{header}={number.Name} {new Unit(7).Describe(number.Measure)}\"."
                    )
                : match.Unit,
        };
    }

    private static HeaderMatch? ByName(string header) =>
        FieldNames.Find(header) is { } field ? new(field, Certainty.Exact)
        : FieldNames.FindLoosely(header) is { } loose ? new(loose, Certainty.SymbolInOtherCase)
        : header.Length <= LongestWithUnit ? WithBrackets(header) ?? WithWords(header)
        : null;

    /// <summary>"Demand (per month)", "hv [%]", "Demand (D)". Whatever is in the brackets is meant as a unit.</summary>
    private static HeaderMatch? WithBrackets(string header)
    {
        int bracket = header.AsSpan().IndexOfAny("([{");
        if (
            bracket <= 0
            || (
                FieldNames.Find(header[..bracket]) is { } field
                    ? new(field, Certainty.WithUnit)
                    : WithWords(header[..bracket])
            )
                is not { Field: NumberField number } match
        )
        {
            return null;
        }

        string words = header[bracket..].Replace($"({number.Symbol})", "", StringComparison.OrdinalIgnoreCase);
        return
            Unit.Parse(words, number) is { } unit
            && (unit.Days == 0 || match.Unit.Days == 0 || unit.Days == match.Unit.Days)
            ? match with
            {
                Unit = new(Math.Max(unit.Days, match.Unit.Days), unit.IsPercent || match.Unit.IsPercent),
            }
            : match with
            {
                UnknownUnit = words.Trim(),
            };
    }

    /// <summary>"Annual demand", "demand_per_week", "Transit time days". Here the other words must all be a unit.</summary>
    private static HeaderMatch? WithWords(string header)
    {
        var words = Unit.Split(header);
        for (int first = 0; first < Math.Min(2, words.Count); first++)
        {
            for (int end = words.Count; end > first; end--)
            {
                if (
                    char.IsLetter(words[end - 1][0])
                    && FieldNames.Named(string.Concat(words[first..end])) is NumberField field
                    && (first == 0 || Unit.Parse(words[0], field)?.Days > 0)
                    && Unit.Parse(string.Join(' ', words[..first].Concat(words[end..])), field) is { } unit
                )
                {
                    return new(field, Certainty.WithUnit, unit);
                }
            }
        }

        return null;
    }
}
