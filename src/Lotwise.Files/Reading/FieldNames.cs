using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Recognises fields by name or symbol, and near misses.</summary>
public static class FieldNames
{
    private static readonly Dictionary<string, Field> ByKey = Fields.All.ToDictionary(
        field => Key(field.Name),
        StringComparer.Ordinal
    );

    /// <summary>The field with this name, in any case and with any spacing.</summary>
    public static Field? Named(string name) => ByKey.GetValueOrDefault(Key(name));

    /// <summary>The same, or else the field with exactly this symbol.</summary>
    public static Field? Find(string name) =>
        Named(name)
        ?? (name.Trim() is { Length: <= 3 } symbol ? Fields.All.FirstOrDefault(field => field.Symbol == symbol) : null);

    /// <summary>The same, or else the field with this symbol in another case. Never r or R: their case is all that tells them apart.</summary>
    public static Field? FindLoosely(string name) =>
        Find(name)
        ?? (
            name.Trim() is "r" or "R" or { Length: > 3 }
                ? null
                : Fields.All.FirstOrDefault(field =>
                    string.Equals(field.Symbol, name.Trim(), StringComparison.OrdinalIgnoreCase)
                )
        );

    /// <summary>The field that a name is a slip or two away from, with or without a unit.</summary>
    public static Field? Misspelt(string name, IEnumerable<Field> among) => Nearest(name, among, _ => 2);

    /// <summary>The field that has most words in common with a name, if that is two or all. Words count by their first four letters.</summary>
    /// <remarks>A limit, or a figure for emissions, resembles only a name that says it is one.</remarks>
    public static Field? Resembled(string name, IEnumerable<Field> among)
    {
        string[] words = Stems(name);
        int Shared(Field field) => Stems(field.Name).Count(words.Contains);
        return among
            .Where(field => Stems(field.Name)[0] is not ("max" or "min") || words.Any(word => word is "max" or "min"))
            .Where(field =>
                field != Fields.Remanufacture
                && (Stems(field.Name)[0] != "emis" || words.Any(word => word is "emis" or "co2" or "co2e" or "carb"))
            )
            .Where(field => Shared(field) >= Math.Min(2, Stems(field.Name).Length))
            .MaxBy(Shared);

        static string[] Stems(string text) => Array.ConvertAll(text.Split(' ', '_', '-'), word => Key(word) switch
                {
                    "maximum" or "minimum" => Key(word)[..3],
                    "days" or "weeks" => "time",
                    var key => key.Length > 4 ? key[..4] : key,
                });
    }

    public static bool IsLikeItem(string name) =>
        Key(name.Split(' ', '_', '-')[0])
            is "sku"
                or "item"
                or "part"
                or "article"
                or "product"
                or "code"
                or "name"
                or "id";

    /// <summary>Says that a name is no field, and suggests one if any is close.</summary>
    public static Diagnostic Unknown(string name)
    {
        var near = Nearest(name, Fields.All, key => Math.Max(1, key.Length / 3))
            ?? Fields.All.FirstOrDefault(field =>
                Key(name).Length > 3 && Key(field.Name).Contains(Key(name), StringComparison.Ordinal)
            );
        var unknown = new Diagnostic("unknown-field", $"{Words.Quote(name)} is not a field.").WithValue("name", name);
        if (near is null)
        {
            return unknown.WithRemedy($"Remove it, or see {new FieldReference()} for the fields.");
        }

        return unknown.WithValue("suggestion", near.Name).WithRemedy($"Did you mean {near}?");
    }

    private static Field? Nearest(string name, IEnumerable<Field> among, Func<string, int> slips)
    {
        string typed = Key(name.Split('(', '[', '/', '%')[0]);
        Field? nearest = null;
        int least = int.MaxValue;
        foreach (var field in among)
        {
            string key = Key(field.Name);
            int allowed = Math.Min(slips(key), least - 1);
            if (
                Math.Abs(typed.Length - key.Length) <= allowed
                && Distance(typed, key) is var distance
                && distance <= allowed
            )
            {
                (nearest, least) = (field, distance);
            }
        }

        return nearest;
    }

    /// <summary>A name's letters and digits, in lower case.</summary>
    public static string Key(string name)
    {
        char[] letters = new char[name.Length];
        int length = 0;
        foreach (char letter in name)
        {
            if (char.IsLetterOrDigit(letter) || letter == '%')
            {
                letters[length++] = char.ToLowerInvariant(letter);
            }
        }

        return new(letters, 0, length);
    }

    /// <summary>The fewest letters to add, drop, change or swap with their neighbour.</summary>
    private static int Distance(string a, string b)
    {
        int[] older = new int[b.Length + 1],
            previous = new int[b.Length + 1],
            row = [.. Enumerable.Range(0, b.Length + 1)];
        for (int i = 1; i <= a.Length; i++)
        {
            (older, previous, row) = (previous, row, older);
            row[0] = i;
            for (int j = 1; j <= b.Length; j++)
            {
                row[j] = Math.Min(
                    Math.Min(previous[j], row[j - 1]) + 1,
                    previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                );
                row[j] =
                    i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]
                        ? Math.Min(row[j], older[j - 2] + 1)
                        : row[j];
            }
        }

        return row[b.Length];
    }
}
