using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>What the user has said that some headers mean, as in <c>--map "Annual usage=demand"</c>.</summary>
internal sealed class ColumnMaps
{
    private readonly Dictionary<string, ColumnMap> byKey = [];

    /// <summary>The option as a message shows it to someone who has not used it yet.</summary>
    public static Phrase Example => OptionFor("Annual usage", Fields.Demand);

    /// <summary>The option that maps a header to a field. It is there to be copied, so the field is no term.</summary>
    public static Phrase OptionFor(string header, Field field) => $"{OptionName.Map} \"{header}={field.Name}\"";

    /// <summary>An example of a map that also names a unit, in quotes.</summary>
    public static string ExampleWithUnit(string header, NumberField field) =>
        $"\"{header}={field.Name} {new Unit(TimeUnit.Week.Days()).Describe(field.Measure)}\"";

    /// <summary>Takes a map of the form <c>header=field</c>. A unit may follow the field.</summary>
    public void Add(string map, bool isOptional = false)
    {
        // The header may have an equals sign of its own.
        int equalsSign = map.LastIndexOf('=');
        if (equalsSign <= 0)
        {
            throw new UnreadableException(Incomplete(map));
        }

        string header = map[..equalsSign].Trim();
        string target = map[(equalsSign + 1)..].Trim();
        var columnMap = new ColumnMap(header, ReadTarget(header, target), isOptional);
        if (!byKey.TryAdd(HeaderWords.Key(header), columnMap))
        {
            throw new UnreadableException(MappedTwice(header));
        }
    }

    /// <summary>What a header is mapped to, or null.</summary>
    public HeaderMatch? Match(string header)
    {
        if (byKey.Count == 0)
        {
            return null;
        }

        return byKey.GetValueOrDefault(HeaderWords.Key(header))?.Match;
    }

    /// <summary>Throws unless every mapped header is among those of a file.</summary>
    public void RequireHeaders(string file, IReadOnlyCollection<string> headers)
    {
        foreach (var (key, map) in byKey)
        {
            if (!map.IsOptional && !headers.Any(header => HeaderWords.Key(header) == key))
            {
                throw new UnreadableException(MissingColumn(map.Header, file, headers));
            }
        }
    }

    private static HeaderMatch ReadTarget(string header, string target)
    {
        if (HeaderWords.Match(target) is not { UnknownUnit: null } match)
        {
            throw new UnreadableException(FieldNames.Unknown(target).WithPrefix($"{OptionName.Map}: "));
        }

        // Unless the map names a unit, the header's own counts, as in "Monthly usage=demand".
        var unit = match.Unit;
        if (match.Field is NumberField field && match.Certainty != Certainty.WithUnit)
        {
            unit = Unit.Mentioned(header, field) ?? throw new UnreadableException(UnclearUnit(header, field));
        }

        return match with
        {
            Certainty = Certainty.Mapped,
            Unit = unit,
        };
    }

    private static Diagnostic Incomplete(string map)
    {
        Phrase problem = $"{OptionName.Map} {Words.Quote(map)} needs a header and a field, as in {Example}.";
        return new Diagnostic("incomplete-map", problem).WithValue("value", map);
    }

    private static Diagnostic MappedTwice(string header) =>
        new Diagnostic("column-mapped-twice", $"{OptionName.Map} names the column {Words.Quote(header)} twice.")
            .WithValue("column", header)
            .WithRemedy($"Remove one.");

    private static Diagnostic MissingColumn(string header, string file, IReadOnlyCollection<string> headers)
    {
        Phrase problem = $"{OptionName.Map} names the column {Words.Quote(header)}, which {file} lacks.";
        return new Diagnostic("mapped-column-missing", problem)
            .InFile(file)
            .WithValue("column", header)
            .WithRemedy($"It has {Headers.Quoted(headers)}.");
    }

    private static Diagnostic UnclearUnit(string header, NumberField field)
    {
        Phrase problem = $"{OptionName.Map}: the unit in the header {Words.Quote(header)} is not plain.";
        string example = ExampleWithUnit(header, field);
        return new Diagnostic("unclear-header-unit", problem)
            .About(field)
            .WithValue("column", header)
            .WithRemedy($"Convert the column and rename it, or name the unit too, as in {example}.");
    }

    /// <summary>A header as the user typed it, and what it is to stand for.</summary>
    private sealed record ColumnMap(string Header, HeaderMatch Match, bool IsOptional);
}
