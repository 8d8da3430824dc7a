using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Recognises a field by its name or symbol, and guesses which field a near miss was meant to be.</summary>
public static class FieldNames
{
    /// <summary>No symbol of a field has more letters.</summary>
    internal const int LongestSymbol = 3;

    /// <summary>A name with more typing errors than this is taken for another word.</summary>
    private const int MostTypos = 2;

    private const int NeverMisspelt = -1;

    /// <summary>A longer text is a note, and resembles no field.</summary>
    private const int LongestName = 100;

    private static readonly Dictionary<string, Field> ByKey = Fields.All.ToDictionary(
        field => Key(field.Name),
        StringComparer.Ordinal
    );

    /// <summary>What names are compared by: their letters, digits and percent signs, in lower case.</summary>
    public static string Key(string name)
    {
        char[] kept = new char[name.Length];
        int length = 0;
        foreach (char character in name)
        {
            if (char.IsLetterOrDigit(character) || character == '%')
            {
                kept[length] = char.ToLowerInvariant(character);
                length++;
            }
        }

        return new(kept, 0, length);
    }

    /// <summary>The field with this name, in any case and with any spacing.</summary>
    public static Field? Named(string name) => ByKey.GetValueOrDefault(Key(name));

    /// <summary>The field with this name, or else with exactly this symbol.</summary>
    public static Field? Find(string name) => Named(name) ?? WithSymbol(name.Trim(), StringComparison.Ordinal);

    /// <summary>The field with this name, or else with this symbol in any case.</summary>
    public static Field? FindLoosely(string name)
    {
        if (Find(name) is { } field)
        {
            return field;
        }

        // Their case is all that tells r and R apart.
        string symbol = name.Trim();
        return symbol is "r" or "R" ? null : WithSymbol(symbol, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The field that a name is a typing error or two away from, with or without a unit.</summary>
    public static Field? Misspelt(string name, IEnumerable<Field> among) => Nearest(name, among, TyposInName);

    /// <summary>The field that a name says in other words. It is null if none does, or if several do as well.</summary>
    public static Field? Resembled(string name, IEnumerable<Field> among)
    {
        if (name.Length > LongestName)
        {
            return null;
        }

        // Names of one word are in too many headers.
        var candidates = among.Where(field => field != Fields.Remanufacture && field != Fields.Forecast);
        var byLeftOut = candidates.GroupBy(field => FieldWords.LeftOut(name, field));
        var closest = byLeftOut.Where(fields => fields.Key is not null).MinBy(fields => fields.Key);
        return closest?.ToList() is [var only] ? only : null;
    }

    /// <summary>Whether a header looks as if its column identifies the item, such as "SKU" or "Part no".</summary>
    public static bool IsLikeItem(string name)
    {
        string firstWord = Key(name.Split(' ', '_', '-')[0]);
        bool isMaterialNumber = Key(name) is "material" or "materialno" or "materialnumber";
        return isMaterialNumber
            || firstWord is "sku" or "item" or "part" or "article" or "product" or "code" or "name" or "id";
    }

    /// <summary>Says that a name is no field, and suggests one if any is close.</summary>
    public static Diagnostic Unknown(string name)
    {
        var unknown = new Diagnostic("unknown-field", $"{Words.Quote(name)} is not a field.").WithValue("name", name);
        var suggestion = Nearest(name, Fields.All, TyposInSuggestion)
            ?? Resembled(name, Fields.All)
            ?? Containing(name);
        if (suggestion is null)
        {
            return unknown.WithRemedy($"Remove it, or see {new FieldReference()} for the fields.");
        }

        return unknown.WithValue("suggestion", suggestion.Name).WithRemedy($"Did you mean {suggestion}?");
    }

    /// <summary>
    /// Some names lie close to other usual headers, such as "Forecast 1", "Storage cost" and "Delivery date". Those are
    /// no typing errors.
    /// </summary>
    private static int TyposInName(Field field)
    {
        if (field == Fields.Forecast)
        {
            return NeverMisspelt;
        }

        bool hasNeighbours =
            field == Fields.ShortageCost || field == Fields.DeliveryDays || field == Fields.TransitClock;
        return hasNeighbours ? 1 : MostTypos;
    }

    /// <summary>Two typing errors in a name as short as "line" make another word.</summary>
    private static int TyposInSuggestion(Field field) => field.Name.Length > FieldWords.StemLength + 1 ? MostTypos : 1;

    private static Field? WithSymbol(string symbol, StringComparison comparison)
    {
        if (symbol.Length > LongestSymbol)
        {
            return null;
        }

        return Fields.All.FirstOrDefault(field => string.Equals(field.Symbol, symbol, comparison));
    }

    /// <summary>The only field whose name contains a text. A limit is another quantity than what it limits.</summary>
    private static Field? Containing(string text)
    {
        string part = Key(text);
        var fields = Fields.All.Where(field => Key(field.Name).Contains(part, StringComparison.Ordinal)).ToList();
        bool isPlain = part.Length >= FieldWords.StemLength && fields.Count == 1;
        return isPlain && FieldWords.BoundOf(fields[0].Name) == FieldWords.BoundOf(part) ? fields[0] : null;
    }

    /// <summary>
    /// The first field with the fewest typing errors, of those within the number allowed for each.
    /// </summary>
    private static Field? Nearest(string name, IEnumerable<Field> among, Func<Field, int> allowedTypos)
    {
        string withoutUnit = name.Split('(', '[', '/', '%')[0];
        string typed = Key(withoutUnit);
        Field? nearest = null;
        int fewestTypos = int.MaxValue;
        foreach (var field in among)
        {
            string key = Key(field.Name);
            int allowed = Math.Min(allowedTypos(field), fewestTypos - 1);

            // The distance is at least the difference in length, which is far quicker to find.
            if (Math.Abs(typed.Length - key.Length) > allowed)
            {
                continue;
            }

            int typos = EditDistance.Between(typed, key);
            if (typos <= allowed && !FieldWords.HasOtherWord(withoutUnit, field))
            {
                nearest = field;
                fewestTypos = typos;
            }
        }

        return nearest;
    }
}
