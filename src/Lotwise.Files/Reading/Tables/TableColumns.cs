using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Decides what each column of a table holds. One that is no field is carried through to the results. If it was plainly
/// meant to be a field, the table is refused, since its plans would be wrong in silence.
/// </summary>
internal sealed class TableColumns
{
    private const int MostProblems = 10;

    /// <summary>A table of results puts this before an input column that has the name of a result.</summary>
    private const string EchoPrefix = "input_";

    /// <summary>The fields that fix a part of the plan start with this.</summary>
    private const string DecisionPrefix = "fix_";

    private readonly Table table;
    private readonly Headers headers;
    private readonly bool isSavedResult;

    /// <summary>The fields, other than labels, that neither a column nor a setting gives.</summary>
    private readonly List<Field> absentFields;

    private readonly List<Diagnostic> problems = [];
    private readonly List<Diagnostic> warnings = [];
    private readonly List<string> unusedNames = [];

    private TableColumns(Table table, Headers headers, List<Field> absentFields)
    {
        this.table = table;
        this.headers = headers;
        this.absentFields = absentFields;
        isSavedResult = ResultColumnNames.AreIn(table.Header.Cells);
    }

    /// <summary>A column for each cell of the header.</summary>
    /// <exception cref="UnreadableException">The header cannot be used as it is.</exception>
    public static Column[] Read(Table table, Headers headers, Action<Diagnostic> warn)
    {
        string[] names = table.Header.Cells;
        RequireReadableHeader(table);
        headers.CheckMaps(table.Name, Array.FindAll(names, name => name != ""));

        var matches = KeepSurest(Array.ConvertAll(names, headers.Match));
        RequireDistinctFields(table, matches);

        var reader = new TableColumns(table, headers, AbsentFields(matches, headers));
        Column[] columns = [.. names.Zip(matches, reader.ReadColumn)];
        reader.ThrowIfAnyProblem();
        reader.CheckWholeHeader(columns);
        foreach (var warning in reader.warnings)
        {
            warn(warning.PrefixedWithFile(table.Name));
        }

        return columns;
    }

    private static void RequireReadableHeader(Table table)
    {
        string[] names = table.Header.Cells;
        if (names.Length > Table.MostColumns)
        {
            throw new UnreadableException(ColumnDiagnostics.TooManyColumns(table.Name, names.Length));
        }

        string? garbled = Array.Find(names, name => name.Contains(TextSource.Undecodable, StringComparison.Ordinal));
        if (garbled is not null)
        {
            var problem = ColumnDiagnostics.Undecodable(garbled);
            throw new UnreadableException(problem.PrefixedWithRow(table.Name, table.Header.Number));
        }
    }

    /// <summary>Leaves each field to the columns that stand for it most surely.</summary>
    private static HeaderMatch?[] KeepSurest(HeaderMatch?[] matches)
    {
        bool HasSurerRival(HeaderMatch match) =>
            Array.Exists(matches, other => other?.Field == match.Field && other.Certainty > match.Certainty);

        var kept = Array.ConvertAll(matches, match => match is null || HasSurerRival(match) ? null : match);

        // Exports often have several descriptions. None changes a plan, so the first will do.
        int first = Array.FindIndex(kept, match => match?.Field == Fields.Description);
        return [.. kept.Select((match, index) => match?.Field == Fields.Description && index > first ? null : match)];
    }

    private static void RequireDistinctFields(Table table, HeaderMatch?[] matches)
    {
        for (int index = 0; index < matches.Length; index++)
        {
            if (matches[index]?.Field is not { } field)
            {
                continue;
            }

            int first = Array.FindIndex(matches, match => match?.Field == field);
            if (first < index)
            {
                var problem = ColumnDiagnostics.FieldTwice(field, table.Header.Cells, first, index);
                throw new UnreadableException(problem.PrefixedWithRow(table.Name, table.Header.Number));
            }
        }
    }

    private static List<Field> AbsentFields(HeaderMatch?[] matches, Headers headers)
    {
        bool IsGiven(Field field) =>
            headers.Set.Contains(field) || Array.Exists(matches, match => match?.Field == field);

        return [.. Fields.All.Where(field => field is not LabelField && !IsGiven(field))];
    }

    /// <summary>A table of results may be read again, with the results still in it.</summary>
    private bool IsResultColumn(string name) =>
        isSavedResult && ResultColumnNames.All.Contains(name.Replace(EchoPrefix, "", StringComparison.Ordinal));

    private Column ReadColumn(string name, HeaderMatch? match)
    {
        if (match is null)
        {
            return ReadColumnWithoutField(name);
        }

        if (match.Field is NumberField field)
        {
            CheckUnit(name, field, match);
        }

        return new Column(name, match.Field) { Unit = match.Unit };
    }

    private void CheckUnit(string name, NumberField field, HeaderMatch match)
    {
        // The unit of a column does not matter if a setting replaces its values.
        if (match.UnknownUnit is { } unknownUnit && !headers.Set.Contains(field))
        {
            problems.Add(ColumnDiagnostics.UnknownUnit(name, field, unknownUnit));
            return;
        }

        // The user's own header may hide a unit, so the user is told which one is taken.
        if (match.Certainty != Certainty.Mapped)
        {
            return;
        }

        if (match.Unit != default)
        {
            warnings.Add(ColumnDiagnostics.ReadWithUnit(name, field, match.Unit));
        }
        else if (Unit.DependsOnTime(field) && absentFields.Contains(Fields.TimeUnit))
        {
            warnings.Add(ColumnDiagnostics.ReadWithUnit(name, field, new Unit(TimeUnit.Year.Days())));
        }
    }

    private Column ReadColumnWithoutField(string name)
    {
        var column = new Column(name, Field: null);
        if (name == "" || headers.Ignores(name) || IsResultColumn(name))
        {
            return column;
        }

        if (!ResultColumnNames.All.Contains(name) && FieldNames.Misspelt(name, absentFields) is { } meant)
        {
            problems.Add(ColumnDiagnostics.Misspelt(name, meant));
            return column;
        }

        if (name.StartsWith(DecisionPrefix, StringComparison.OrdinalIgnoreCase))
        {
            return column with { Problem = ColumnDiagnostics.UnknownDecision(name).InFile(table.Name) };
        }

        if (FieldNames.Resembled(name, absentFields.Where(field => !field.IsDecision)) is { } similar)
        {
            bool isSafetyStock =
                similar == Fields.MinBuyerStock && FieldNames.Key(name).Contains("safety", StringComparison.Ordinal);
            warnings.Add(
                isSafetyStock ? ColumnDiagnostics.SafetyStock(name) : ColumnDiagnostics.ResemblesField(name, similar)
            );
        }

        unusedNames.Add(name);
        return column;
    }

    /// <summary>The problems are all in the header, so only the first says where that is.</summary>
    private void ThrowIfAnyProblem()
    {
        if (problems.Count == 0)
        {
            return;
        }

        int row = table.Header.Number;
        var first = problems[0].PrefixedWithRow(table.Name, row);
        var others = problems.Take(MostProblems).Skip(1).Select(problem => problem.InRow(table.Name, row));
        throw new UnreadableException([first, .. others]);
    }

    private void CheckWholeHeader(Column[] columns)
    {
        if (unusedNames.Count > 0)
        {
            warnings.Add(ColumnDiagnostics.Unused(unusedNames));
        }

        bool hasRemanufacturingRate = Column.IndexOf(columns, Fields.RemanufacturingRate) >= 0;
        if (hasRemanufacturingRate && absentFields.Contains(Fields.Returns))
        {
            warnings.Add(ColumnDiagnostics.NoReturns());
        }

        bool hasItem = Column.IndexOf(columns, Fields.Item) >= 0;
        if (!hasItem && unusedNames.Find(FieldNames.IsLikeItem) is { } likeItem)
        {
            warnings.Add(ColumnDiagnostics.MayNameItems(likeItem));
        }
    }
}
