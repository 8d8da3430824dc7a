using Lotwise.Model;

namespace Lotwise.Files.Reading.Calendars;

/// <summary>Gathers what was skipped or assumed in a file of holidays, so that each kind gets one warning.</summary>
internal sealed class HolidayNotes(string file)
{
    private const int MostNamed = 5;

    private readonly OrderedDictionary<HolidayNote, HashSet<string>> entries = [];
    private readonly OrderedDictionary<string, Diagnostic> single = [];

    /// <summary>Notes that something holds for an entry, which is named as a message would name it.</summary>
    public void Add(HolidayNote note, string entry)
    {
        entries.TryAdd(note, []);
        entries[note].Add(entry);
    }

    /// <summary>Keeps a warning, unless there already is one with its code.</summary>
    public void Once(Diagnostic warning) => single.TryAdd(warning.Code, warning);

    public void Report(Action<Diagnostic> warn)
    {
        foreach (var warning in single.Values.Concat(entries.Select(pair => Describe(pair.Key, pair.Value))))
        {
            warn(warning.PrefixedWithFile(file));
        }
    }

    private static Diagnostic Describe(HolidayNote note, HashSet<string> names)
    {
        List<string> shown = [.. names.Take(MostNamed)];
        if (names.Count > MostNamed)
        {
            shown.Add($"{Words.Count(names.Count - MostNamed)} more");
        }

        var warning = new Diagnostic(note.Code, $"{note.Finding}: {Words.List(shown, "and")}.");
        warning = warning.WithValue("count", names.Count);
        return note.Remedy is null ? warning : warning.WithRemedy($"{note.Remedy}");
    }
}
