using System.Text.Json;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>Writes events with the main columns of a schedule's CSV, for another program to check.</summary>
internal static class EventFile
{
    /// <summary>Writes NAME.csv into a folder. With no folder, it does nothing.</summary>
    public static void Save(
        string? folder,
        string name,
        IReadOnlyList<Scenario> items,
        IReadOnlyList<IReadOnlyList<ScheduledEvent>> events
    )
    {
        if (folder is null)
        {
            return;
        }

        Directory.CreateDirectory(folder);
        using var file = new StreamWriter(Path.Combine(folder, name + ".csv"));
        file.WriteLine("item,event,kind,buyer,start,end,quantity");
        foreach (var (item, own) in items.Zip(events))
        {
            foreach (var entry in own)
            {
                string what = $"{Quoted(item.Item)},{Word(entry.Kind)},{Word(entry.BatchKind)},{Quoted(entry.Buyer)}";
                file.WriteLine($"{what},{entry.Start:yyyy-MM-ddTHH:mm},{entry.End:yyyy-MM-ddTHH:mm},{entry.Quantity}");
            }
        }
    }

    private static string Quoted(string? text) => $"\"{text?.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string Word(Enum? value) => JsonNamingPolicy.SnakeCaseLower.ConvertName($"{value}");
}
