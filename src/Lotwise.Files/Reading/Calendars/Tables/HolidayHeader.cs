using static Lotwise.Files.Reading.Calendars.HolidayWords;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Tells the columns of a table of holidays by their headers.</summary>
/// <param name="cells">The header, which is empty if the table has none.</param>
internal sealed class HolidayHeader(string[] cells)
{
    /// <summary>A longer header is a sentence, whose words say nothing of its column.</summary>
    private const int LongestName = 60;

    private static readonly Dictionary<HolidayColumn, HashSet<string>> Names = new()
    {
        [HolidayColumn.Date] = KeysOf("date,holiday date,calendar date,Datum,fecha,data"),
        [HolidayColumn.Start] = KeysOf("dtstart,starts,Beginn,Beginnt am,Startdatum,Anfang,début,date de début"),
        [HolidayColumn.End] = KeysOf("dtend,ends,finish,finish date,stop,Ende,Endet am,Enddatum,fin,date de fin"),
        [HolidayColumn.StartTime] = KeysOf("Beginnt um,Startzeit,heure de début"),
        [HolidayColumn.EndTime] = KeysOf("Endet um,Endzeit,heure de fin"),
        [HolidayColumn.Hours] = KeysOf("hours,time,times,closed hours,hours closed,Uhrzeit,Zeit,Stunden"),
        [HolidayColumn.OpenHours] = KeysOf("working hours,work hours,opening hours,open hours,Arbeitszeit"),
        [HolidayColumn.IsAllDay] = KeysOf("all day,all day event,full day,whole day,ganztägig,Ganztägiges Ereignis"),
        [HolidayColumn.IsHalfDay] = KeysOf("half day,half,half holiday,partial,partial day,halber Tag,halbtags"),
        [HolidayColumn.IsWorking] = KeysOf(
            "working,working day,workday,work,open,business day,production day,plant open,factory open,"
                + "Arbeitstag,Werktag,jour ouvré"
        ),
        [HolidayColumn.IsClosed] = KeysOf(
            "closed,holiday,public holiday,day off,off,non-working,non-working day,shutdown,Feiertag,geschlossen,"
                + "arbeitsfrei,frei,férié,active,plant closed,factory closed"
        ),
        [HolidayColumn.IsCancelled] = KeysOf("cancelled,canceled,deleted,storniert"),
        [HolidayColumn.Repeats] = KeysOf(
            "recurring,recurring system,recurrence,recurs,repeat,repeats,repeat yearly,repeat annually,annual,annually,"
                + "yearly,every year,rrule,jährlich,Wiederholung"
        ),
        [HolidayColumn.Kind] = KeysOf("type,kind,status,day type,holiday type,category,categories,Art,Typ"),
        [HolidayColumn.Place] = KeysOf(
            "line,work center,work centre,machine,plant,site,country,region,state,Linie,Werk"
        ),
    };

    private readonly HolidayColumn[] columns = Array.ConvertAll(cells, ColumnOf);

    public string[] Cells => cells;

    /// <summary>Whether a header says that its column holds dates.</summary>
    public bool NamesDates => Has(HolidayColumn.Date) || Has(HolidayColumn.Start);

    /// <summary>Whether the header of the ends says that their day is not closed.</summary>
    public bool ExcludesEnd =>
        Has(HolidayColumn.End)
        && FieldNames.Key(cells[IndexOf(HolidayColumn.End)]) is { } key
        && (key == "dtend" || key.Contains("excl", StringComparison.Ordinal));

    public HolidayColumn this[int index] => index < columns.Length ? columns[index] : HolidayColumn.Other;

    public bool Has(HolidayColumn column) => columns.Contains(column);

    /// <summary>The place of the first such column, or -1.</summary>
    public int IndexOf(HolidayColumn column) => Array.IndexOf(columns, column);

    private static HolidayColumn ColumnOf(string header)
    {
        if (header.Length > LongestName)
        {
            return HolidayColumn.Other;
        }

        string key = FieldNames.Key(header);
        string[] spellings = [key, WithoutMarks(key)];
        foreach (var (column, names) in Names)
        {
            if (names.Overlaps(spellings))
            {
                return column;
            }
        }

        return ByWords(header);
    }

    /// <summary>A question may be marked as one: is_holiday, "Holiday flag" or "Holiday (Y/N)".</summary>
    private static string WithoutMarks(string key)
    {
        key = key.StartsWith("is", StringComparison.Ordinal) ? key["is".Length..] : key;
        string[] endings = ["flag", "yesno", "yn", "indicator"];
        string ending = Array.Find(endings, each => key.EndsWith(each, StringComparison.Ordinal)) ?? "";
        return key[..^ending.Length];
    }

    private static HolidayColumn ByWords(string header)
    {
        // A capital starts a word too, as in StartDate.
        var spaced = header.Select(
            (letter, index) =>
                index > 0 && char.IsUpper(letter) && char.IsLower(header[index - 1]) ? $" {letter}" : $"{letter}"
        );
        List<string> words = [.. UnitWords.Split(string.Concat(spaced)).SelectMany(WithoutCompounds)];
        bool isTime = words.Exists(word => word is "time" or "hour" or "uhrzeit") && !words.Contains("date");
        if (words.Exists(word => word is "from" or "start" or "begin" or "first" or "von"))
        {
            return isTime ? HolidayColumn.StartTime : HolidayColumn.Start;
        }

        bool isLastDay = words is ["last"] or ["last", "day" or "date", ..];
        if (isLastDay || words.Exists(word => word is "to" or "until" or "till" or "through" or "end" or "bis"))
        {
            return isTime ? HolidayColumn.EndTime : HolidayColumn.End;
        }

        bool isLength = words.Exists(word => word is "days" or "duration" or "length" or "tage" or "dauer");
        return isLength ? HolidayColumn.Length : HolidayColumn.Other;
    }

    /// <summary>Splits a word such as "enddate", which a header in capitals leaves whole.</summary>
    private static string[] WithoutCompounds(string word)
    {
        string[] endings = ["date", "time"];
        string? ending = Array.Find(endings, each => word.EndsWith(each, StringComparison.Ordinal));
        return ending is null ? [word] : [word[..^ending.Length], ending];
    }
}
