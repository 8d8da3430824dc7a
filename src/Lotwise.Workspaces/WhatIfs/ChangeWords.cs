using Lotwise.Files.Writing.Schedules;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>Puts the change of one row into plain words.</summary>
internal static class ChangeWords
{
    private const int LongestValue = 60;

    /// <summary>How <see cref="Actions.Overtime"/> joins the periods in a cell.</summary>
    private const string PeriodSeparator = ", ";

    private static readonly int LengthOfDay = "2027-01-04".Length;

    private static readonly TableRow Blank = new(Id: 0, new Dictionary<string, string>());

    public static IEnumerable<DescribedChange> Of(RowChange change)
    {
        var before = change.Before ?? Blank;
        var after = change.After ?? Blank;
        var row = change.After ?? before;
        string owner = OwnerOf(change.Table, row);
        string[] owners = owner == "" ? [] : [owner];

        // A line without a row has the plant's working time, so it is the cells of a new row that matter.
        if (change.Table != PlantTable.Lines && (change.Before is null || change.After is null))
        {
            return [new(NounOf(change.Table, row), owners, AddedOrRemoved(change, row))];
        }

        List<string> columns = [.. before.ColumnsThatDiffer(after)];
        List<DescribedChange> described = [];
        if (columns.RemoveAll(ForecastRows.IsPeriod) > 0)
        {
            described.Add(new(NounOf(change.Table, row), owners, ForecastWords(before, after)));
        }

        foreach (string column in columns.Where(column => change.Table != PlantTable.Lines || column != Columns.Line))
        {
            var how = CellWords(change.Table, column, before[column], after[column]);
            described.Add(new(SubjectOf(change.Table, row, column), owners, how));
        }

        return described;
    }

    private static string OwnerOf(PlantTable table, TableRow row)
    {
        string owner = row[table == PlantTable.Lines ? Columns.Line : Columns.Item];
        return row[Columns.Buyer] == "" ? owner : $"{owner} for {row[Columns.Buyer]}";
    }

    private static string NounOf(PlantTable table, TableRow row) =>
        table switch
        {
            PlantTable.Items => "Item data",
            PlantTable.Forecast when ForecastRows.HoldReturns(row.Cells) => "Forecast of returns",
            PlantTable.Forecast => "Forecast",
            PlantTable.Firm => $"Firm {row.Cells.GetValueOrDefault(Columns.Event, "order").Replace('_', ' ')}",
            PlantTable.Holidays => $"Holiday {row[Columns.Name]}".TrimEnd(),
            _ => "Column mapping",
        };

    private static string SubjectOf(PlantTable table, TableRow row, string column) =>
        table switch
        {
            PlantTable.Items or PlantTable.Lines => CellNames.Of(table, column),
            PlantTable.Settings => CellNames.Of(table, row, column),
            PlantTable.Firm when column == Columns.End && row[Columns.Event] != EventKind.Run.Word() =>
                $"Arrival of a {Uncapitalised(NounOf(table, row))}",
            _ => $"{CellNames.Of(table, column)} of a {Uncapitalised(NounOf(table, row))}",
        };

    private static string Uncapitalised(string noun) => char.ToLowerInvariant(noun[0]) + noun[1..];

    private static Sentence AddedOrRemoved(RowChange change, TableRow row)
    {
        var verb = Plain(change.Before is null ? "added" : "removed");
        string? time = new[] { row[Columns.Start], row[Columns.End], row[Columns.From] }.FirstOrDefault(IsTime);
        return time is null ? new([verb]) : new([verb, Plain(" on "), Date(time)]);
    }

    private static Sentence ForecastWords(TableRow before, TableRow after)
    {
        int periods = before.ColumnsThatDiffer(after).Count(ForecastRows.IsPeriod);
        var inAll = Percentage(TotalOf(before), TotalOf(after));
        if (inAll is null)
        {
            return new([Plain($"changed in {Words.Count(periods, "period", "periods")}")]);
        }

        bool changesAll = before.Cells.All(cell => !HoldsUnits(cell) || after[cell.Key] != cell.Value);
        if (changesAll)
        {
            return inAll;
        }

        return new([.. inAll.Parts, Plain($" in all, from a change in {Words.Count(periods, "period", "periods")}")]);

        static bool HoldsUnits(KeyValuePair<string, string> cell) =>
            ForecastRows.IsPeriod(cell.Key) && cell.Value != "0";
    }

    private static double TotalOf(TableRow row) =>
        row.Cells.Where(cell => ForecastRows.IsPeriod(cell.Key)).Sum(cell => CellAmount.Read(cell.Value)?.Value ?? 0);

    private static Sentence CellWords(PlantTable table, string column, string was, string text)
    {
        Sentence? words = null;
        if (column == Fields.Demand.Name)
        {
            words = DemandWords(CellAmount.Read(was), CellAmount.Read(text));
        }
        else if (column == Columns.Overtime)
        {
            words = OvertimeWords(was, text);
        }
        else if (table == PlantTable.Firm && column is Columns.Start or Columns.End)
        {
            words = DelayWords(CellText.ReadTime(text) - CellText.ReadTime(was));
        }

        var kind = Columns.KindOf(table, column);
        return words ?? new([Plain("from "), .. ValueOf(was, kind), Plain(" to "), .. ValueOf(text, kind)]);
    }

    private static Sentence? DemandWords(CellAmount? before, CellAmount? after) =>
        before is not null && before.Unit == after?.Unit ? Percentage(before.Value, after.Value) : null;

    /// <summary>Such as "20% more", or null if that would say nothing.</summary>
    private static Sentence? Percentage(double before, double after)
    {
        double percent = Math.Round(100 * (after - before) / before, digits: 1);
        if (!double.IsFinite(percent) || percent == 0)
        {
            return null;
        }

        return new([Number(Math.Abs(percent)), Plain(percent > 0 ? "% more" : "% less")]);
    }

    /// <summary>Such as "7 days later", or null unless it is whole days.</summary>
    private static Sentence? DelayWords(TimeSpan? delay)
    {
        if (delay is not { Days: not 0, Hours: 0, Minutes: 0 } whole)
        {
            return null;
        }

        string direction = whole.Days > 0 ? "later" : "earlier";
        return new([Plain($"{Words.Count(Math.Abs(whole.Days), "day", "days")} {direction}")]);
    }

    /// <summary>The periods that were added at the end, or null if the cell was changed in another way.</summary>
    private static Sentence? OvertimeWords(string was, string text)
    {
        string kept = was == "" ? "" : was + PeriodSeparator;
        if (!text.StartsWith(kept, StringComparison.Ordinal))
        {
            return null;
        }

        string[] periods = text[kept.Length..].Split(PeriodSeparator);
        if (!Array.TrueForAll(periods, period => period.Length > LengthOfDay && IsTime(period[..LengthOfDay])))
        {
            return null;
        }

        List<string> days = [.. periods.Select(period => period[..LengthOfDay]).Order(StringComparer.Ordinal)];
        var hours = periods.Select(period => period[LengthOfDay..]).Distinct().ToList();
        bool haveSameHours = hours is [[' ', ..] same] && !same.Contains("..", StringComparison.Ordinal);
        string ofHours = haveSameHours ? $" of{hours[0]}" : "";
        var added = Plain($"{Words.Count(periods.Length, "more shift", "more shifts")}{ofHours}");
        if (days is [var only])
        {
            return new([added, Plain(", on "), Date(only)]);
        }

        return new([added, Plain(", from "), Date(days[0]), Plain(" to "), Date(days[^1])]);
    }

    private static SentencePart[] ValueOf(string text, CellKind kind) =>
        kind switch
        {
            _ when text == "" => [Plain("blank")],
            CellKind.Number when CellAmount.Read(text) is { } amount => [Number(amount.Value), Plain(amount.Unit)],
            CellKind.Date when IsTime(text) => [Date(text)],
            _ => [Plain($"“{Words.Cut(text, LongestValue)}”")],
        };

    private static bool IsTime(string text) => CellText.ReadTime(text) is not null;

    private static SentencePart Plain(string words) => new(PartKind.Words, words);

    private static SentencePart Date(string text) => new(PartKind.Date, text);

    private static SentencePart Number(double value) => new(PartKind.Number, CellText.Of(value)) { Number = value };
}
