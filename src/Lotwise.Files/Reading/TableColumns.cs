using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Decides what each column of a table holds. One that is no field is carried through, unless it was plainly meant to be one.</summary>
public sealed class TableColumns(Table table, Headers headers, Action<Diagnostic> warn)
{
    private readonly string[] names = table.Header.Cells;
    private readonly string place = $"{table.Name}, row {table.Header.Number}";

    public Column[] Read()
    {
        if (names.Length > Table.MostColumns)
        {
            throw new UnreadableException(
                $"{table.Name} has {Words.Count(names.Length)} columns; the limit is {Words.Count(Table.MostColumns)}. Remove those that you do not need."
            );
        }

        if (Array.Find(names, name => name.Contains(TextSource.Undecodable, StringComparison.Ordinal)) is { } garbled)
        {
            throw new UnreadableException($"{place}: the header {Words.Quote(garbled)} {TextSource.EncodingAdvice}");
        }

        headers.CheckMaps(table.Name, Array.FindAll(names, name => name != ""));
        var matches = Surest(Array.ConvertAll(names, headers.Match));
        var absent = Fields
            .All.Where(field =>
                field is not LabelField
                && !headers.Set.Contains(field)
                && !Array.Exists(matches, match => match?.Field == field)
            )
            .ToList();
        List<string> slips = [],
            unused = [],
            notes = [];
        Column[] columns =
        [
            .. names.Select((name, index) => matches[index] is { } match ? Used(name, match) : Unused(name)),
        ];
        if (slips.Count > 0)
        {
            throw new UnreadableException($"{place}: {string.Join(' ', slips.Take(10))}");
        }

        notes.AddRange(
            unused.Count == 0
                ? []
                :
                [
                    $"{(unused.Count == 1 ? "this column takes" : "these columns take")} no part in the plan: {Headers.Quoted(unused)}.",
                ]
        );
        notes.AddRange(
            absent.Contains(Fields.Returns) && columns.Any(column => column.Field == Fields.RemanufacturingRate)
                ? ["there is remanufacturing_rate (R) but no column for returns (r), so nothing is remanufactured."]
                : []
        );
        notes.AddRange(
            columns.All(column => column.Field != Fields.Item) && unused.Find(FieldNames.IsLikeItem) is { } code
                ? [$"if the column {Words.Quote(code)} names the items, add --map \"{code}=item\"."]
                : []
        );
        notes.ForEach(note => warn.Say($"{table.Name}: {note}"));
        return columns;

        Column Used(string name, HeaderMatch match)
        {
            if (match is { UnknownUnit: { } words, Field: NumberField number } && !headers.Set.Contains(number))
            {
                slips.Add(
                    $"The column {Words.Quote(name)} has the unit {Words.Quote(words)}, which is not understood for {number.Name}. "
                        + $"If its numbers need no converting, add --map \"{name}={number.Name}\""
                        + (
                            IsTimed(number)
                                ? $"; or name their unit, as in \"{name}={number.Name} {new Unit(7).Describe(number.Measure)}\"."
                                : "."
                        )
                );
            }
            else if (
                match is { Certainty: Certainty.Mapped, Field: NumberField mapped }
                && (match.Unit != default || (IsTimed(mapped) && absent.Contains(Fields.TimeUnit)))
            )
            {
                notes.Add(
                    $"{Words.Quote(name)} is read as {mapped.Name} {(match.Unit == default ? new(365) : match.Unit).Describe(mapped.Measure)}."
                );
            }

            return new(name, match.Field) { Unit = match.Unit };
        }

        Column Unused(string name)
        {
            if (
                name == ""
                || headers.Ignores(name)
                || ResultColumnNames.All.Contains(name.Replace("input_", "", StringComparison.Ordinal))
            )
            {
                return new(name, null);
            }

            if (FieldNames.Misspelt(name, absent) is { } meant)
            {
                slips.Add(
                    $"The column {Words.Quote(name)} is not a field. Did you mean {meant.Name}? Then add --map \"{name}={meant.Name}\"; if not, add --ignore \"{name}\"."
                );
            }
            else if (name.StartsWith("fix_", StringComparison.OrdinalIgnoreCase))
            {
                return new(
                    name,
                    null,
                    Problem: PlainText.Of($"The column {FieldNames.Unknown(name)} To keep it out of the plan, add --ignore \"{name}\".")
                );
            }
            else if (FieldNames.Resembled(name, absent.Where(field => !field.IsDecision)) is { } similar)
            {
                notes.Add($"if the column {Words.Quote(name)} is {similar.Name}, add --map \"{name}={similar.Name}\".");
            }

            unused.Add(name);
            return new(name, null);
        }
    }

    private static bool IsTimed(NumberField field) =>
        field.Measure is Measure.Rate or Measure.Holding or Measure.Duration;

    /// <summary>Leaves each field to the column that stands for it most surely. Two that are as sure as each other are an error.</summary>
    private HeaderMatch?[] Surest(HeaderMatch?[] matches)
    {
        var kept = Array.ConvertAll(matches, match =>
            match is not null
            && Array.Exists(matches, other => other?.Field == match.Field && other.Certainty > match.Certainty)
                ? null
                : match
        );
        for (int index = 0; index < kept.Length; index++)
        {
            if (
                kept[index]?.Field is { } field
                && Array.FindIndex(kept, match => match?.Field == field) is var first
                && first < index
            )
            {
                string hint = field.Symbol is "r" or "R"
                    ? " Mind that r is returns and R is remanufacturing_rate."
                    : "";
                throw new UnreadableException(
                    $"{place}: columns {first + 1} ({Words.Quote(names[first])}) and {index + 1} ({Words.Quote(names[index])}) are both {field.Name}. Remove or rename one.{hint}"
                );
            }
        }

        return kept;
    }
}
