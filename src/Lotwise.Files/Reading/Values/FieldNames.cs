using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Recognises a field by its name or symbol, and guesses which field a near miss was meant to be.</summary>
public static class FieldNames
{
    private const int LongestSymbol = 3;

    /// <summary>A name with more typing errors than this is taken for another word.</summary>
    private const int MostTypos = 2;

    private const int NeverMisspelt = -1;

    /// <summary>A mere suggestion may be further off: one typing error in this many letters.</summary>
    private const int LettersPerTypo = 3;

    /// <summary>Words are compared by this many letters, so that "ship" resembles "shipment".</summary>
    private const int StemLength = 4;

    /// <summary>One word in common, such as "cost", says too little about a name that has several.</summary>
    private const int FewestSharedStems = 2;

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

    /// <summary>The field that has most words in common with a name, if those are two or all of its words.</summary>
    public static Field? Resembled(string name, IEnumerable<Field> among)
    {
        string[] typedStems = Stems(name);
        Field? best = null;
        int mostShared = 0;
        foreach (var field in among)
        {
            string[] stems = Stems(field.Name);
            int shared = stems.Count(typedStems.Contains);
            bool sharesEnough = shared >= Math.Min(FewestSharedStems, stems.Length);
            if (sharesEnough && shared > mostShared && MayResemble(field, stems[0], typedStems))
            {
                best = field;
                mostShared = shared;
            }
        }

        return best;
    }

    /// <summary>Whether a header looks as if its column identifies the item, such as "SKU" or "Part no".</summary>
    public static bool IsLikeItem(string name)
    {
        string firstWord = Key(WordsOf(name)[0]);
        return firstWord is "sku" or "item" or "part" or "article" or "product" or "code" or "name" or "id";
    }

    /// <summary>Says that a name is no field, and suggests one if any is close.</summary>
    public static Diagnostic Unknown(string name)
    {
        var unknown = new Diagnostic("unknown-field", $"{Words.Quote(name)} is not a field.").WithValue("name", name);
        var suggestion = Nearest(name, Fields.All, field => Math.Max(1, Key(field.Name).Length / LettersPerTypo))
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

    private static Field? WithSymbol(string symbol, StringComparison comparison)
    {
        if (symbol.Length > LongestSymbol)
        {
            return null;
        }

        return Fields.All.FirstOrDefault(field => string.Equals(field.Symbol, symbol, comparison));
    }

    /// <summary>The first field whose name contains a text. A shorter text than a stem would be in too many.</summary>
    private static Field? Containing(string text)
    {
        string part = Key(text);
        if (part.Length < StemLength)
        {
            return null;
        }

        return Fields.All.FirstOrDefault(field => Key(field.Name).Contains(part, StringComparison.Ordinal));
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
            if (typos <= allowed)
            {
                nearest = field;
                fewestTypos = typos;
            }
        }

        return nearest;
    }

    /// <summary>A limit, or a figure for emissions, resembles only a name that says it is one.</summary>
    private static bool MayResemble(Field field, string firstStem, string[] typedStems) =>
        firstStem switch
        {
            "max" or "min" => typedStems.Any(stem => stem is "max" or "min"),
            "emis" => typedStems.Any(stem => stem is "emis" or "co2" or "co2e" or "carb"),

            // Names of one word have their stems in too many headers, and a "Delivery time" is no list of days.
            _ => field != Fields.Remanufacture && field != Fields.Forecast && field != Fields.DeliveryDays,
        };

    private static string[] WordsOf(string name) => name.Split(' ', '_', '-');

    private static string[] Stems(string name) => Array.ConvertAll(WordsOf(name), Stem);

    private static string Stem(string word)
    {
        string key = Key(word);
        return key switch
        {
            "maximum" => "max",
            "minimum" => "min",
            "days" or "weeks" => "time",
            _ => key[..Math.Min(key.Length, StemLength)],
        };
    }
}
