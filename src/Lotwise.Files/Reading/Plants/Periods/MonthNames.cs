namespace Lotwise.Files.Reading.Plants;

/// <summary>Knows the months by the names with which spreadsheets in western Europe write them.</summary>
internal static class MonthNames
{
    /// <summary>Two letters would not tell June from July.</summary>
    private const int ShortestName = 3;

    private static readonly string[][] Names =
    [
        ["january", "januar", "jänner", "janvier", "enero", "gennaio", "januari"],
        ["february", "februar", "février", "fevrier", "febrero", "febbraio", "februari"],
        ["march", "märz", "maerz", "mrz", "mars", "marzo", "maart", "mrt"],
        ["april", "avril", "abril", "aprile"],
        ["may", "mai", "mayo", "maggio", "mei"],
        ["june", "juni", "juin", "junio", "giugno"],
        ["july", "juli", "juillet", "julio", "luglio"],
        ["august", "août", "aout", "agosto", "augustus"],
        ["september", "septembre", "septiembre", "settembre"],
        ["october", "oktober", "octobre", "octubre", "ottobre"],
        ["november", "novembre", "noviembre"],
        ["december", "dezember", "décembre", "decembre", "diciembre", "dicembre"],
    ];

    /// <summary>The number of the month whose name starts with a word. Null if there is none, or several.</summary>
    public static int? Find(string word)
    {
        if (word.Length < ShortestName)
        {
            return null;
        }

        int first = Array.FindIndex(Names, IsMeant);
        return first >= 0 && first == Array.FindLastIndex(Names, IsMeant) ? first + 1 : null;

        bool IsMeant(string[] names) =>
            Array.Exists(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));
    }
}
