using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>What a planner has said about one of their own headers.</summary>
/// <param name="Header">The header.</param>
/// <param name="Column">The field or column that it stands for, perhaps with a unit. Empty means not used.</param>
public sealed record HeaderMeaning(string Header, string Column)
{
    /// <summary>The columns that only the tables beside the items have.</summary>
    private static readonly HashSet<string> FactColumns =
    [
        .. new[] { ForecastColumns.Layout, CleanFirm.Layout, LineReader.Layout }
            .SelectMany(layout => layout.Columns)
            .Where(column => column.Field is null)
            .Select(column => column.Name),
    ];

    /// <summary>What is the same for all spellings of the header.</summary>
    public string Key => HeaderWords.Key(Header);

    private string Map => $"{Header}={Column}";

    /// <summary>The maps and the ignored headers of some options.</summary>
    /// <exception cref="UnreadableException">A map is not understood.</exception>
    public static List<HeaderMeaning> In(ReadOptions options)
    {
        _ = new Headers(GivenEvent.Without(options) with { Maps = [.. options.Maps.Where(IsForField)] });
        var ignored = options.Ignored.Select(header => new HeaderMeaning(header.Trim(), ""));
        return [.. ignored.Concat(options.Maps.Select(OfMap)).DistinctBy(meaning => meaning.Key)];
    }

    /// <summary>Some options with their own meanings and, for other headers, those that were given earlier.</summary>
    internal static ReadOptions Apply(ReadOptions options, IEnumerable<HeaderMeaning> earlier, Action<Diagnostic> warn)
    {
        var usable = earlier.Where(meaning => meaning.Header != "" && meaning.IsUnderstood(warn));
        List<HeaderMeaning> own = In(options);
        List<HeaderMeaning> all = [.. own.Concat(usable).DistinctBy(meaning => meaning.Key)];
        var forFields = all.FindAll(meaning => meaning.Column != "" && !FactColumns.Contains(meaning.Column));
        var forFacts = all.FindAll(meaning => FactColumns.Contains(meaning.Column));
        return options with
        {
            Maps = [.. forFields.Intersect(own).Select(meaning => meaning.Map)],
            OptionalMaps = [.. forFields.Except(own).Select(meaning => meaning.Map)],
            FactHeaders = [.. forFacts.Select(meaning => KeyValuePair.Create(meaning.Header, meaning.Column))],
            Ignored = [.. all.Where(meaning => meaning.Column == "").Select(meaning => meaning.Header)],
        };
    }

    private static bool IsForField(string map) => map.LastIndexOf('=') <= 0 || !FactColumns.Contains(OfMap(map).Column);

    /// <summary>The header may have an equals sign of its own.</summary>
    private static HeaderMeaning OfMap(string map)
    {
        int equalsSign = map.LastIndexOf('=');
        return new(map[..equalsSign].Trim(), map[(equalsSign + 1)..].Trim());
    }

    private bool IsUnderstood(Action<Diagnostic> warn)
    {
        try
        {
            _ = In(new ReadOptions { Maps = Column == "" ? [] : [Map] });
            return true;
        }
        catch (UnreadableException unreadable)
        {
            warn(unreadable.Diagnostics[0].WithPrefix($"The mapping for {Words.Quote(Header)} is not used. "));
            return false;
        }
    }
}
