using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files.Writing.Studies;

/// <summary>What the text and the tables of the reproduced thesis call its inputs, verdicts and subjects.</summary>
internal static class ThesisWords
{
    /// <summary>A claim that does not hold is still close if it misses by less than this.</summary>
    private const double CloseMiss = 0.015;

    /// <summary>The fields that the thesis has a symbol for, and the decisions that some of its tables fix.</summary>
    public static Field[] Inputs { get; } = [.. Fields.All.Where(each => each.Symbol is not null || each.IsDecision)];

    public static string Verdict(ReproducedRow row) => Verdict(row.Verdict);

    public static string Verdict(RowVerdict verdict) => JsonNamingPolicy.KebabCaseLower.ConvertName(verdict.ToString());

    public static string Verdict(ReproducedClaim claim)
    {
        if (claim.Holds)
        {
            return "holds";
        }

        return Math.Abs(claim.Recomputed - claim.Claimed) < CloseMiss ? "close" : "differs";
    }

    /// <summary>What a table is about.</summary>
    /// <param name="table">Its number. Tables 25 to 30 are recomputed together, and have a range in its place.</param>
    public static string Subject(string table)
    {
        if (!int.TryParse(table, out int number))
        {
            return "the closed loop against the forward chain, with unit costs";
        }

        return number switch
        {
            <= 10 => "the forward chain",
            <= 18 => "the closed loop with given batch counts",
            <= 24 => "the closed loop",
            _ => "two stages against three",
        };
    }

    /// <summary>A heading such as "Table 5" or "Tables 25-30".</summary>
    public static string Tables(string numbers) =>
        numbers.Contains('-', StringComparison.Ordinal) ? $"Tables {numbers}" : $"Table {numbers}";

    /// <summary>An input and its value as the thesis writes them, such as "n1=3". A policy stands alone.</summary>
    public static string Input(Field field, string value) =>
        field == Fields.FixMaterialPolicy ? value : $"{field.Symbol ?? SymbolOfCount(field)}={value}";

    private static string SymbolOfCount(Field decision) =>
        decision switch
        {
            _ when decision == Fields.FixNewBatches => "n1",
            _ when decision == Fields.FixRemanufacturedBatches => "n2",
            _ when decision == Fields.FixCyclesPerMaterialOrder => "u",
            _ => "m",
        };
}
