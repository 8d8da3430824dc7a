using System.Text;
using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>
/// A number format of OpenDocument (part 3, 16.29), rewritten as the code that an .xlsx file would have. So a cell
/// means the same in both.
/// </summary>
internal sealed class OdsNumberStyle
{
    private const int MostDigits = 30;
    private const int MostConditions = 3;

    private readonly StringBuilder section = new();
    private readonly List<Alternative> alternatives = [];

    /// <summary>Reads the style at whose start a reader stands.</summary>
    public static OdsNumberStyle Read(XmlReader xml)
    {
        var style = new OdsNumberStyle();
        string kind = xml.LocalName;
        bool isElapsed = xml.OfNumber("truncate-on-overflow") == "false";
        foreach (var element in xml.Descendants())
        {
            // A longer code would not be used.
            if (style.section.Length <= CellFormat.LongestCode)
            {
                style.section.Append(style.ReadPiece(element, kind == "percentage-style", isElapsed));
            }
        }

        return style;
    }

    /// <summary>The code, with a section for each style that takes this one's place under a condition.</summary>
    public string Code(Dictionary<string, OdsNumberStyle> styles)
    {
        // The usual conditions are those that sections have by their order.
        string conditions = string.Concat(alternatives.Select(each => each.Condition));
        bool areUsual = conditions is ">=0" or ">0<0" or ">0<0=0";
        List<string> sections = [];
        foreach (var alternative in alternatives)
        {
            string condition = areUsual ? "" : $"[{alternative.Condition}]";
            sections.Add(condition + styles.GetValueOrDefault(alternative.Style)?.section);
        }

        sections.Add(section.ToString());
        return string.Join(';', sections);
    }

    private static string Quoted(string text) =>
        text == "" ? "" : "\"" + text.Replace("\"", "\"\\\"\"", StringComparison.Ordinal) + "\"";

    private static int Digits(string? attribute) => Math.Min(MostDigits, XmlWalk.Count(attribute, otherwise: 0));

    private static string ReadNumber(XmlReader xml)
    {
        int wholeDigits = Digits(xml.OfNumber("min-integer-digits"));
        string? decimalPlaces = xml.OfNumber("decimal-places");
        double factor = XmlConvert.ToDouble(xml.OfNumber("display-factor") ?? "1");
        int commas = factor > 1 ? (int)Math.Min(MostDigits, Math.Round(Math.Log(factor, 1000))) : 0;
        bool isGrouped = xml.OfNumber("grouping") == "true";

        // Texts among the digits are placed by the count of digits to their right.
        List<string> places = [.. Enumerable.Range(0, MostDigits + 1).Select(_ => "")];
        foreach (var text in xml.Descendants())
        {
            int position = Digits(text.OfNumber("position")?.TrimStart('-'));
            places[position] = Quoted(text.ReadAllText());
        }

        int width = Math.Max(wholeDigits, places.FindLastIndex(text => text != "") + 1);
        if (decimalPlaces is null && width <= 1 && commas == 0)
        {
            return CellFormat.General + places[0];
        }

        var code = new StringBuilder(isGrouped ? "#,##" : "");
        for (int place = Math.Max(1, width) - 1; place >= 0; place--)
        {
            char digit = place < wholeDigits ? '0' : '#';
            code.Append(digit).Append(places[place]);
        }

        if (Digits(decimalPlaces) > 0)
        {
            code.Append('.').Append('0', Digits(decimalPlaces));
        }

        return code.Append(',', commas).ToString();
    }

    private string ReadPiece(XmlReader xml, bool isPercentage, bool isElapsed)
    {
        switch (xml.LocalName)
        {
            case "text" when isPercentage:
                return string.Join('%', xml.ReadAllText().Split('%').Select(Quoted));
            case "text":
                return Quoted(xml.ReadAllText());
            case "number":
                return ReadNumber(xml);
            case "map" when alternatives.Count < MostConditions:
                string condition = (xml.OfStyle("condition") ?? "").Split(')')[^1].Trim();
                string comparison = condition.Replace("!=", "<>", StringComparison.Ordinal);
                alternatives.Add(new Alternative(comparison, xml.OfStyle("apply-style-name") ?? ""));
                return "";
            default:
                return CodeOfPiece(xml.LocalName, isElapsed);
        }
    }

    private static string CodeOfPiece(string name, bool isElapsed) =>
        name switch
        {
            "scientific-number" or "fraction" or "boolean" => CellFormat.General,
            "text-content" => "@",
            "text-properties" => "[Red]",
            "year" => "yyyy",
            "month" => "mm",
            "day" or "day-of-week" or "week-of-year" or "quarter" => "dd",
            "hours" => isElapsed ? "[hh]" : "hh",
            "minutes" => isElapsed ? "[mm]" : "mm",
            "seconds" => isElapsed ? "[ss]" : "ss",
            _ => "",
        };

    private sealed record Alternative(string Condition, string Style);
}
