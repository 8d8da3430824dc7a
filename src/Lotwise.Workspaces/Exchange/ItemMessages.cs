using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>What <see cref="ItemMerge"/> has to say.</summary>
internal static class ItemMessages
{
    public static Diagnostic NoValues(string file) =>
        new Diagnostic("no-known-columns", $"{file} names items, but has no known column with their values.")
            .InFile(file)
            .WithRemedy($"Say what its columns mean, or which table it is.");

    public static Diagnostic NotAdded(string file, List<string> items, IEnumerable<Field> lacking)
    {
        string count = Words.Count(items.Count, "row is", "rows are");
        Phrase problem = $"{count} for no item or buyer of the plant, and not added: {Headers.Quoted(items)}.";
        return new Diagnostic("items-not-added", problem)
            .PrefixedWithFile(file)
            .WithValue("items", items)
            .WithRemedy($"To add items, a file needs {Listed(lacking)} too.");
    }

    public static Diagnostic OtherZeros(string file, CleanRow row, string meant)
    {
        string item = row[Columns.Item];
        Phrase problem = $"The plant has no item {Words.Quote(item)}. Did you mean {Words.Quote(meant)}?";
        return new Diagnostic("item-with-other-zeros", problem)
            .PrefixedWithRow(file, row.Number)
            .WithValue("item", item)
            .WithValue("suggestion", meant)
            .WithRemedy($"A spreadsheet drops leading zeros unless the column is formatted as text.");
    }

    public static Diagnostic MaterialNotPlanned(string file, List<string> items)
    {
        Phrase finding = $"No material will be ordered for {Words.Count(items.Count, "item", "items")}";
        Phrase costs = $"{Fields.MaterialOrderCost} and {Fields.MaterialHoldingCost}";
        return new Diagnostic("material-not-planned", $"{finding}: {Headers.Quoted(items, most: 3)}.")
            .PrefixedWithFile(file)
            .WithValue("items", items)
            .WithRemedy($"Planning material needs {costs} too.");
    }

    public static Diagnostic BlanksKept(string file, List<string> cells)
    {
        string count = Words.Count(cells.Count, "blank cell keeps its old value", "blank cells keep their old values");
        return new Diagnostic("blanks-kept", $"{count}: {Headers.Quoted(cells)}.")
            .PrefixedWithFile(file)
            .WithValue("cells", cells)
            .WithRemedy($"If there is none, enter 0.");
    }

    public static Diagnostic Missing(string file, List<string> items)
    {
        // An item with several buyers has a row for each.
        string count = Words.Count(
            items.Count,
            "row of the plant, which stays as it is",
            "rows of the plant, which stay as they are"
        );
        return new Diagnostic("items-not-in-file", $"{file} lacks {count}: {Headers.Quoted(items)}.")
            .InFile(file)
            .WithValue("count", items.Count)
            .WithValue("items", items);
    }

    public static Diagnostic Repeated(string file, string item, int firstRow, int row) =>
        new Diagnostic("item-name-twice", $"{Words.Quote(item)} stands in row {firstRow} too. Only that row is taken.")
            .PrefixedWithRow(file, row)
            .WithValue("value", item)
            .WithValue("other_row", firstRow)
            .WithRemedy($"Give each item and buyer one row. If the rows are periods, import them as a forecast.");

    public static Diagnostic WhichBuyer(string file, CleanRow row, Field[] fields)
    {
        string item = row[Columns.Item];
        Phrase finding = $"{Words.Quote(item)} has several buyers and the row names none";
        return new Diagnostic("missing-buyer", $"{finding}, so its {Listed(fields)} cannot be taken.")
            .About(fields)
            .PrefixedWithRow(file, row.Number)
            .WithValue("item", item)
            .WithRemedy($"Give each buyer a row, with the name in a column {Fields.Buyer}.");
    }

    private static Phrase Listed(IEnumerable<Field> fields) => Phrase.Join(", ", fields.Select(PhraseOf));

    private static Phrase PhraseOf(Field field) => $"{field}";
}
