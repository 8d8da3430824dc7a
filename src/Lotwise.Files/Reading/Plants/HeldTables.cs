using Lotwise.Files.Reading.Calendars;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>Tables that a program holds in memory, each under the name of its sheet.</summary>
internal sealed class HeldTables(IReadOnlyList<Table> tables) : PlantParts
{
    public override string? Describe(string part) => Find(part)?.Name;

    public override bool HasEntries(string part) => Find(part)?.Records.Any() ?? false;

    public override FactTable? Read(FactLayout layout, Headers headers, Action<Diagnostic> warn) =>
        Find(layout.Sheet) is { } table ? FactTable.ReadAsItIs(table, layout, headers) : null;

    public override ClosedTimes? ReadHolidays(Action<Diagnostic> warn) => null;

    private Table? Find(string part) => tables.FirstOrDefault(table => table.Name == part);
}
