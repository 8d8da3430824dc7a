using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Actions;

/// <summary>How someone writes numbers and dates, as the browser's locale tells.</summary>
/// <param name="DecimalMark">A point or a comma.</param>
/// <param name="IsDayFirst">Whether 1/4/2027 is in April.</param>
public sealed record TypingHabits(char DecimalMark, bool IsDayFirst)
{
    /// <summary>A text as a workspace writes it. One that is not understood stays as it is, to be marked.</summary>
    public string Clean(PlantTable table, string column, string text) =>
        Columns.KindOf(table, column) switch
        {
            CellKind.Number when text != "" => CleanNumber(table, column, text),
            CellKind.Date => CleanDate(text),
            CellKind.Text when table == PlantTable.Settings && column == Columns.Until => CleanDate(text),
            _ => text,
        };

    /// <summary>The habit only settles a number that could be read in two ways, such as 1,500.</summary>
    private string CleanNumber(PlantTable table, string column, string text)
    {
        var own = new NumberStyle(DecimalMark == ',' ? ',' : '.', PointIsUsual: false);
        var style = own.Read(text).Problem is null ? own : NumberStyle.Usual;
        var field = table == PlantTable.Items ? Columns.FieldOf(column) : Fields.Demand;
        return CleanText.Of(new Column(column, field, style), new Row(Number: 1, [text]), index: 0);
    }

    private string CleanDate(string text) =>
        TypedDate.Read(text, IsDayFirst) switch
        {
            { Time: { } time } date => CellText.Of(date.Day.ToDateTime(TimeOnly.MinValue) + time),
            { } date => CellText.Of(date.Day),
            null => text,
        };
}
