using System.Globalization;
using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// A number format, as far as it changes what a reader sees in a cell: 40% for 0.4, 000123 for 123, 3 days for 3, or a
/// date. Rounding is not among these changes, since all digits of a number count.
/// </summary>
/// <remarks>
/// A code has up to four sections, between semicolons: for positive numbers, negative numbers, zero and text. The first
/// two may have conditions of their own instead (ECMA-376, part 1, 18.8.31).
/// </remarks>
internal sealed class CellFormat
{
    /// <summary>The code of the format that shows a number as it is.</summary>
    public const string General = "General";

    /// <summary>No spreadsheet writes a longer code.</summary>
    public const int LongestCode = 255;

    private const int MostNumberSections = 3;

    private readonly List<IFormatSection> sections = [];
    private readonly List<FormatCondition?> conditions = [];
    private List<FormatToken>? textSection;

    private CellFormat() { }

    /// <summary>Whether it shows words beside a text, as <c>"PN-"@</c> does.</summary>
    public bool ChangesText => textSection is not null;

    /// <summary>Reads a format's code, such as <c>0 "days"</c>.</summary>
    /// <param name="code">The code.</param>
    /// <param name="isFrom1904">Whether the workbook counts its dates from 1904.</param>
    public static CellFormat Parse(string code, bool isFrom1904 = false)
    {
        bool changesNothing = code is General or "@" or "" || code.Length > LongestCode;
        string? usedCode = changesNothing ? null : code;
        var format = new CellFormat();
        foreach (var tokens in Sections(usedCode ?? General))
        {
            format.Add(tokens, usedCode, isFrom1904);
        }

        if (format.sections.Count == 0)
        {
            format.Add(FormatToken.Split(General), code: null, isFrom1904);
        }

        return format;
    }

    /// <summary>A number's text in this format, and how the workbook holds it.</summary>
    public SheetCell Show(double value) => SectionFor(value).Show(value);

    /// <summary>A text, with any words that the format shows beside it.</summary>
    public SheetCell ShowText(string text)
    {
        if (textSection is null || text == "")
        {
            return new SheetCell(text);
        }

        var shown = textSection.Where(token => token.IsLiteral).Select(token => token.Text);
        int before = textSection.TakeWhile(token => !token.Is('@')).Count(token => token.IsLiteral);
        return new SheetCell((string.Concat(shown.Take(before)) + text + string.Concat(shown.Skip(before))).Trim());
    }

    /// <summary>A date, a time of day or a length of time that the workbook holds as a text of ISO 8601.</summary>
    /// <remarks>One that is not understood stays a text. A zone is dropped, since a spreadsheet shows none.</remarks>
    public SheetCell ShowIso(string text)
    {
        var section = sections[0] as TimeSection;
        if (text is ['P', ..] or ['-', 'P', ..])
        {
            return (section ?? TimeSection.Elapsed).ShowDays(XmlConvert.ToTimeSpan(text).TotalDays);
        }

        if (TimeSpan.TryParse(text.Trim('T', 'Z'), CultureInfo.InvariantCulture, out var time) && text.Contains(':'))
        {
            return (section ?? TimeSection.Elapsed).ShowDays(time.TotalDays);
        }

        bool startsWithYear = text is [_, _, _, _, '-', _, _, '-', _, _, ..];
        if (startsWithYear && DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, out var moment))
        {
            return (section ?? TimeSection.Date).ShowMoment(moment.DateTime);
        }

        return new SheetCell(Cell.Clean(text));
    }

    /// <summary>
    /// A number as an item's code, which keeps the zeros at the end of its decimals: 10.10 is not 10.1.
    /// </summary>
    public string? ShowAsCode(double value) => (SectionFor(value) as NumberSection)?.ShowInFull(value);

    private static List<List<FormatToken>> Sections(string code)
    {
        List<List<FormatToken>> sections =
        [
            [],
        ];
        foreach (var token in FormatToken.Split(code))
        {
            if (token.Is(';'))
            {
                sections.Add([]);
            }
            else
            {
                sections[^1].Add(token);
            }
        }

        return sections;
    }

    private void Add(List<FormatToken> tokens, string? code, bool isFrom1904)
    {
        if (tokens.Exists(token => token.Is('@')))
        {
            bool hasWords = tokens.Exists(token => token.IsLiteral && !string.IsNullOrWhiteSpace(token.Text));
            textSection = hasWords ? tokens : null;
        }
        else if (sections.Count < MostNumberSections)
        {
            conditions.Add(FormatCondition.Find(tokens));
            bool isForNegatives = sections.Count == 1 && conditions.TrueForAll(condition => condition is null);
            IFormatSection? time = TimeSection.Parse(tokens, code, isFrom1904);
            sections.Add(time ?? NumberSection.Parse(tokens, code, isForNegatives));
        }
    }

    private IFormatSection SectionFor(double value)
    {
        if (sections.Count == 1)
        {
            return sections[0];
        }

        bool isPositive = value > 0 || (value == 0 && sections.Count == 2);
        if (conditions[0]?.Holds(value) ?? isPositive)
        {
            return sections[0];
        }

        bool isForSecond = conditions[1]?.Holds(value) ?? value < 0;
        return isForSecond ? sections[1] : sections[^1];
    }
}
