using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Names the columns whose unit would give a wrong plan in silence.</summary>
internal static class UnitQuestions
{
    /// <summary>A duration without a unit would be read as years, so nothing is imported until it has one.</summary>
    public static PreparedImport AddTo(PreparedImport import, string file)
    {
        var inDoubt = import.Columns.Where(column => column.MayBeWorkingTime);
        var warned = import with
        {
            Warnings = [.. inDoubt.Select(each => CalendarTime(each, file)), .. import.Warnings],
        };
        List<Diagnostic> problems =
        [
            .. import.Columns.Where(each => each.LacksUnit).Select(each => NoUnit(each, file)),
        ];
        if (problems.Count == 0)
        {
            return warned;
        }

        return warned with
        {
            Changes = [],
            Tables = [],
            Problems = [.. problems, .. import.Problems],
            PreviousEvents = null,
            GivenStocks = new HashSet<StockCell>(),
        };
    }

    private static Diagnostic CalendarTime(ImportColumn column, string file)
    {
        Phrase problem = $"{Words.Quote(column.Header)} is read as calendar time, as if the line never stopped.";
        return new Diagnostic("column-in-calendar-time", problem)
            .PrefixedWithFile(file)
            .WithValue("column", column.Header)
            .WithRemedy($"For the line's own time, give it the unit {Words.Quote(column.Unit!)}.");
    }

    private static Diagnostic NoUnit(ImportColumn column, string file) =>
        new Diagnostic("duration-without-unit", $"{Words.Quote(column.Header)} has times without a unit.")
            .PrefixedWithFile(file)
            .WithValue("column", column.Header)
            .WithRemedy($"Give the column a unit, such as working minutes or days.");
}
