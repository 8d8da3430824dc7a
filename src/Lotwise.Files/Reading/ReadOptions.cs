using System.Text;
using Lotwise.Files.Reading.Workbooks;

namespace Lotwise.Files.Reading;

/// <summary>What the user said about a file.</summary>
public sealed record ReadOptions
{
    /// <summary>The encoding of its text, or null to tell it from the bytes. A byte-order mark overrules it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>A point or a comma, or null to tell the decimal mark from the file's numbers.</summary>
    public char? DecimalMark { get; init; }

    /// <summary>Whether the file is known to be JSON, whatever it looks like.</summary>
    public bool IsJson { get; init; }

    /// <summary>Whether formulas without saved results are calculated, which cannot be interrupted.</summary>
    public bool MayCalculate { get; init; } = true;

    /// <summary>Whether each such formula is an unreadable cell, rather than a reason to refuse its file.</summary>
    internal bool MarksFormulas { get; init; }

    /// <summary>A workbook's sheet, by name or by number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>What is left out of a sheet if it is hidden. Whatever else is hidden is read, with a warning.</summary>
    public HiddenParts SkipsHidden { get; init; }

    /// <summary>What the user's own headers mean, each as <c>header=field</c>.</summary>
    public IReadOnlyList<string> Maps { get; init; } = [];

    /// <summary>Further maps, whose headers the file need not have.</summary>
    internal IReadOnlyList<string> OptionalMaps { get; init; } = [];

    /// <summary>The user's own headers for columns that only a plant's other tables have, such as "quantity".</summary>
    internal IReadOnlyList<KeyValuePair<string, string>> FactHeaders { get; init; } = [];

    /// <summary>Headers whose columns take no part in the plan.</summary>
    public IReadOnlyList<string> Ignored { get; init; } = [];

    /// <summary>Values for every item, each as <c>field=value</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>
    /// The calendar by which working time is converted. With null it is the default, and a warning says so.
    /// </summary>
    public WorkingCalendar? Calendar { get; init; }

    /// <summary>The calendars of those lines that have their own, by name.</summary>
    public IReadOnlyDictionary<string, WorkingCalendar>? LineCalendars { get; init; }
}
