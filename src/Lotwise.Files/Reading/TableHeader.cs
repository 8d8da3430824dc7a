using Lotwise.Files.Writing;
using Lotwise.Scenarios;

namespace Lotwise.Files.Reading;

/// <summary>Where a table's header is and how its cells are separated: the reading that shows the most fields.</summary>
internal sealed record TableHeader(char Delimiter, int Row, string[] Names)
{
    private const int MostTitleRows = 50, MostColumns = 2000;

    public static TableHeader Find(TextSource source)
    {
        TableHeader? best = null;
        int most = 0, mostDown = 0;
        string start = source.Head[..Math.Min(source.Head.Length, 64 * 1024)];
        foreach (char delimiter in ",;\t|")
        {
            if (delimiter != ',' && !start.Contains(delimiter, StringComparison.Ordinal))
            {
                continue;
            }

            int down = 0;
            foreach (var (number, cells, _) in CsvRecords.Read(new StringReader(start), delimiter).Take(MostTitleRows + 1))
            {
                int fields = cells.Select(FieldNames.Find).Where(field => field is not null).Distinct().Count();
                (best, most) = fields > most ? (new(delimiter, number, cells), fields) : (best, most);
                down += cells is [{ Length: > 3 } name, ..] && FieldNames.Find(name) is not null ? 1 : 0;
                if (most >= 4)
                {
                    return best!;
                }
            }

            mostDown = Math.Max(mostDown, down);
        }

        return mostDown >= 3 && most < 3 ? throw new UnreadableException($"{source.Name} lists its fields down the first column. Put them across, in a header row, with an item per row below.")
            : best ?? throw new UnreadableException(
                $"{source.Name} has no header with field names in its first {MostTitleRows} rows. Add one such as "
                + "item,demand,production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost, with commas, semicolons or tabs.");
    }

    /// <summary>What each column holds. A column that is no field is carried through, unless it looks as if it was meant to be one.</summary>
    public Column[] Columns(string file, Action<string> warn)
    {
        if (Names.Length > MostColumns)
        {
            throw new UnreadableException($"{file} has {Words.Count(Names.Length)} columns; the limit is {Words.Count(MostColumns)}. Remove those that you do not need.");
        }

        if (Array.Find(Names, name => name.Contains(TextSource.Undecodable, StringComparison.Ordinal)) is { } garbled)
        {
            throw new UnreadableException($"{file}, row {Row}: the header {Words.Quote(garbled)} {TextSource.EncodingAdvice}");
        }

        var fields = Array.ConvertAll(Names, FieldNames.Find);
        for (int index = 0; index < fields.Length; index++)
        {
            if (fields[index] is { } field && Array.IndexOf(fields, field) is var first && first < index)
            {
                string hint = field.Symbol is "r" or "R" ? " Mind that r is returns and R is remanufacturing_rate." : "";
                throw new UnreadableException(
                    $"{file}, row {Row}: columns {first + 1} ({Words.Quote(Names[first])}) and {index + 1} ({Words.Quote(Names[index])}) are both {field.Name}. Remove or rename one.{hint}");
            }

            fields[index] ??= FieldNames.FindLoosely(Names[index]) is { } loose && !fields.Contains(loose) ? loose : null;
        }

        var absent = Fields.All.Where(field => field is not LabelField && !fields.Contains(field)).ToList();
        return [.. Names.Select((name, index) =>
            new Column(name, fields[index], default, fields[index] is null && !ResultColumns.Names.Contains(name) ? Suspicion(name) : null))];

        string? Suspicion(string name)
        {
            if (FieldNames.IsReserved(name) || name.StartsWith("fix_", StringComparison.OrdinalIgnoreCase))
            {
                return $"The column {FieldNames.Unknown(name)}";
            }

            if (FieldNames.Misspelt(name, absent) is { } meant)
            {
                return $"The column {Words.Quote(name)} is not a field. Did you mean {meant.Name}?"
                    + (FieldNames.UnitAdvice(name) is { Length: > 0 } advice ? advice : " If not, give it a name that is less alike.");
            }

            if (FieldNames.Resembled(name, absent.Where(field => !field.Name.StartsWith("fix_", StringComparison.Ordinal))) is { } similar)
            {
                warn($"{file}: the column {Words.Quote(name)} is not a field, and takes no part in the plan. If it is {similar.Name}, rename it.");
            }

            return null;
        }
    }
}
