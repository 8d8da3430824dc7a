using System.Text.RegularExpressions;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Knows the words with which lists of holidays say that an entry is not simply a day off.</summary>
internal static partial class HolidayWords
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly HashSet<string> Yes = KeysOf("yes,y,true,t,1,x,ja,j,wahr,oui,vrai,si,sí,sì,verdadero,waar");
    private static readonly HashSet<string> No = KeysOf("no,n,false,f,0,nein,falsch,non,faux,falso,nee,onwaar");

    private static readonly HashSet<string> Observances = KeysOf(
        "observance,observances,Gedenktag,journée d'observance,célébration,celebración,ricorrenza,"
            + "data comemorativa,gedenkdag,祭日,行事"
    );

    private static readonly HashSet<string> Working = KeysOf(
        "working,working day,work,workday,open,business day,Arbeitstag,Werktag,jour ouvré"
    );

    private static readonly HashSet<string> Closed = KeysOf(
        "closed,holiday,public holiday,off,day off,non-working,non-working day,shutdown,weekend,geschlossen,Feiertag"
    );

    private static readonly HashSet<string> Once = KeysOf("none,never,once,one-time,does not repeat,einmalig,keine");

    private static readonly HashSet<string> Cancelled = KeysOf(
        "cancelled,canceled,rejected,deleted,abgesagt,storniert"
    );

    /// <summary>What a cell answers, or null if it is neither yes nor no.</summary>
    public static bool? ReadFlag(string cell)
    {
        string word = cell.ToLowerInvariant();
        if (Yes.Contains(word) || word is "✓" or "✔")
        {
            return true;
        }

        return No.Contains(word) ? false : null;
    }

    public static bool MeansObservance(string text) => Observances.Contains(FieldNames.Key(text));

    public static bool MeansWorking(string text) => Working.Contains(FieldNames.Key(text));

    public static bool MeansClosed(string text) => Closed.Contains(FieldNames.Key(text));

    /// <summary>Whether a cell says in any way that its day closes nothing.</summary>
    public static bool MeansNoHoliday(string text) =>
        MeansWorking(text) || MeansCancelled(text) || MeansObservance(text);

    /// <summary>Whether a cell under a header such as "Recurring" says that its holiday comes again.</summary>
    public static bool MeansRepeat(string text) =>
        text is not ("" or "-") && ReadFlag(text) != false && !Once.Contains(FieldNames.Key(text));

    public static bool MeansCancelled(string text) => Cancelled.Contains(FieldNames.Key(text));

    /// <summary>Whether a text speaks of half a day, or names a time.</summary>
    public static bool MentionsPartOfDay(string text) => PartOfDay().IsMatch(text);

    /// <summary>Whether a description is like "Public holiday in Bavaria, Saxony".</summary>
    public static bool NamesRegions(string description) => Regions().IsMatch(description);

    /// <summary>The keys of some names that are separated by commas.</summary>
    public static HashSet<string> KeysOf(string names) => [.. names.Split(',').Select(FieldNames.Key)];

    [GeneratedRegex(@"\bhalf([- ]?day|$)|halbe[rn]? (feier)?tag|halbtag|½|\b1/2 day|\b[0-9]{1,2}:[0-9]{2}\b", Options)]
    private static partial Regex PartOfDay();

    [GeneratedRegex("^(public holiday|(gesetzlicher )?feiertag) in ", Options)]
    private static partial Regex Regions();
}
