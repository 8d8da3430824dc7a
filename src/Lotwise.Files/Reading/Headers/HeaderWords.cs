using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads the words of a header: a field's name or symbol, and perhaps a unit.</summary>
internal static class HeaderWords
{
    /// <summary>A longer text is a title or a note. Trying all its runs of words would be slow.</summary>
    private const int LongestWithUnit = 100;

    /// <summary>One word of a unit may come before the name, as in "Annual demand".</summary>
    private const int MostWordsBeforeName = 1;

    /// <summary>What two spellings of one header have in common.</summary>
    public static string Key(string header)
    {
        // Only their case tells these two symbols apart.
        string trimmed = header.Trim();
        if (trimmed is "r" or "R")
        {
            return trimmed;
        }

        string key = FieldNames.Key(SameName.Decompose(header));
        return key == "" ? trimmed : key;
    }

    /// <summary>What a header stands for, or null if it names no field.</summary>
    public static HeaderMatch? Match(string header)
    {
        if (FieldNames.Find(header) is { } field)
        {
            return new HeaderMatch(field, Certainty.Exact);
        }

        if (FieldNames.FindLoosely(header) is { } inOtherCase)
        {
            return new HeaderMatch(inOtherCase, Certainty.SymbolInOtherCase);
        }

        if (FieldAliases.Find(header) is { } byAlias)
        {
            return new HeaderMatch(byAlias, Certainty.Alias);
        }

        if (header.Length > LongestWithUnit)
        {
            return null;
        }

        return MatchWithBrackets(header) ?? MatchWithUnitWords(header);
    }

    /// <summary>
    /// Reads "Demand (per month)", "hv [%]" or "Demand (D)". Except for the field's symbol, whatever is in the brackets
    /// is meant as a unit.
    /// </summary>
    private static HeaderMatch? MatchWithBrackets(string header)
    {
        int bracket = header.AsSpan().IndexOfAny("([{");
        if (bracket <= 0)
        {
            return null;
        }

        var match = MatchBeforeBrackets(header[..bracket]);
        if (match?.Field is not NumberField field)
        {
            return null;
        }

        string unitWords = header[bracket..].Replace($"({field.Symbol})", "", StringComparison.OrdinalIgnoreCase);
        if (Unit.Parse(unitWords, field) is not { } unit || NameDifferentTimes(unit, match.Unit))
        {
            return match with { UnknownUnit = unitWords.Trim() };
        }

        return match with
        {
            Unit = unit.Under(match.Unit),
        };
    }

    private static HeaderMatch? MatchBeforeBrackets(string name)
    {
        if (FieldNames.Find(name) is { } field)
        {
            return new HeaderMatch(field, Certainty.WithUnit);
        }

        return MatchWithUnitWords(name);
    }

    private static bool NameDifferentTimes(Unit one, Unit other) =>
        one.Days != 0 && other.Days != 0 && one.Days != other.Days;

    /// <summary>
    /// Reads "Annual demand", "demand_per_week" or "Transit time days". Here the other words must all be a unit. The
    /// longest name is tried first.
    /// </summary>
    private static HeaderMatch? MatchWithUnitWords(string header)
    {
        var words = UnitWords.Split(header);
        for (int start = 0; start <= MostWordsBeforeName; start++)
        {
            for (int end = words.Count; end > start; end--)
            {
                if (MatchNameBetween(words, start, end) is { } match)
                {
                    return match;
                }
            }
        }

        return null;
    }

    /// <summary>Takes the words from a start up to an end for a field's name, and the others for its unit.</summary>
    private static HeaderMatch? MatchNameBetween(List<string> words, int start, int end)
    {
        bool endsInWord = char.IsLetter(words[end - 1][0]);
        if (!endsInWord || FieldNames.Named(string.Concat(words[start..end])) is not NumberField field)
        {
            return null;
        }

        // A word before the name must be a time, such as "annual".
        if (start > 0 && Unit.Parse(words[0], field) is not { Days: > 0 })
        {
            return null;
        }

        string otherWords = string.Join(' ', words[..start].Concat(words[end..]));
        if (Unit.Parse(otherWords, field) is not { } unit)
        {
            return null;
        }

        return new HeaderMatch(field, Certainty.WithUnit, unit);
    }
}
