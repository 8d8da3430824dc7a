using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Compares a name with a field word by word. A hint that names another quantity is worse than none, since whoever
/// follows it gets a wrong plan.
/// </summary>
internal static class FieldWords
{
    /// <summary>Words are compared by this many letters, so that "ship" resembles "shipment".</summary>
    public const int StemLength = 4;

    /// <summary>Two slips in a shorter word make another word, as in "max" and "min".</summary>
    private const int ShortestWithTwoSlips = 4;

    /// <summary>A name may leave out whose quantity it is, if it still has this many of the field's words.</summary>
    private const int FewestWordsWithoutOwner = 2;

    /// <summary>
    /// How many of a field's words a name leaves out. It is null if the name lacks one that matters, or has one that
    /// may make it something else.
    /// </summary>
    public static int? LeftOut(string name, Field field)
    {
        var typed = UnitWords.Split(name);
        var meant = UnitWords.Split(field.Name).ConvertAll(Stem).FindAll(stem => stem is not ("per" or "on"));
        var missing = meant.FindAll(stem => !typed.Exists(word => Says(word, stem)));
        bool saysEnough = missing.Count == 0 || meant.Count - missing.Count >= FewestWordsWithoutOwner;
        bool saysNoMore = typed.TrueForAll(word => meant.Exists(stem => Says(word, stem)) || IsNeutral(word, field));
        return saysEnough && saysNoMore && missing.TrueForAll(MayBeLeftOut) ? missing.Count : null;
    }

    /// <summary>Whether a name differs from a field's in a whole word, and not by a slip.</summary>
    public static bool HasOtherWord(string name, Field field)
    {
        string key = FieldNames.Key(name);
        if (BoundOf(key) is { } bound && bound != BoundOf(field.Name) && BoundOf(field.Name) is not null)
        {
            return true;
        }

        var typed = UnitWords.Split(name);
        var meant = UnitWords.Split(field.Name);
        if (typed.Except(meant).Any(IsUsualWord))
        {
            return true;
        }

        return typed.Count > 1 && typed.Count == meant.Count && !typed.Zip(meant, MayBeSlip).All(isSlip => isSlip);
    }

    /// <summary>Whether a name starts with "min" or "max", and with which.</summary>
    public static string? BoundOf(string key) =>
        Array.Find(["min", "max"], bound => key.StartsWith(bound, StringComparison.Ordinal));

    private static bool MayBeSlip(string typed, string meant)
    {
        int slips = meant.Length < ShortestWithTwoSlips ? 1 : 2;
        bool isShortened = meant.StartsWith(typed, StringComparison.Ordinal);
        return isShortened || Stem(typed) == Stem(meant) || EditDistance.Between(typed, meant) <= slips;
    }

    /// <summary>Words of exports that lie close to those of fields, as "date" does to "rate".</summary>
    private static bool IsUsualWord(string word) =>
        word
            is "date"
                or "type"
                or "id"
                or "no"
                or "code"
                or "name"
                or "list"
                or "lot"
                or "site"
                or "state"
                or "line"
                or "bill"
                or "pick"
                or "rack"
                or "host"
                or "post";

    private static bool MayBeLeftOut(string stem) => stem is "buye" or "vend" or "mate" or "new" or "hand";

    private static bool Says(string word, string stem) =>
        Stem(word) == stem || (stem == "time" && word is "days" or "weeks" or "hours" or "minutes");

    /// <summary>Whether a word leaves it the same quantity, as a unit, a year or "average" does.</summary>
    private static bool IsNeutral(string word, Field field)
    {
        if (field is not NumberField number)
        {
            return false;
        }

        return word switch
        {
            "avg" or "average" or "mean" or "est" or "estimated" or "expected" or "planned" or "current" => true,
            "total" or "fixed" or "standard" or "our" or "the" or "at" or "for" or "on" or "per" => true,
            "quantity" or "size" or "level" or "volume" => number.Measure is Measure.Quantity or Measure.Rate,
            "forecast" or "rate" => number.Measure == Measure.Rate,
            "supplier" or "raw" or "purchase" => field.Name.Contains("material", StringComparison.Ordinal),
            _ => char.IsAsciiDigit(word[0]) || Unit.Parse(word, number) is not null || IsUnitAfterPer(word, number),
        };
    }

    private static bool IsUnitAfterPer(string word, NumberField field) => Unit.Parse($"per {word}", field) is not null;

    private static string Stem(string word) =>
        word switch
        {
            "maximum" => "max",
            "minimum" or "safety" => "min",
            "customer" => "buye",
            "inventory" => "stoc",
            "co" or "carbon" => "emis",
            _ => word[..Math.Min(word.Length, StemLength)],
        };
}
