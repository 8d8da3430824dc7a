using System.Text;
using System.Text.Json;
using Ical.Net.CalendarComponents;
using Lotwise.Tests.Web;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.Tests.Cli;

/// <summary>A schedule's iCalendar file keeps its names whole, and its entries can be imported again.</summary>
public sealed class CalendarOutputTests : IDisposable
{
    private const string Columns = $"{Header},buyer_stock_on_hand";
    private const string Axle = "Axle,5200,20000,100,10,4,5,150";
    private const string Bolt = "Bolt,4000,20000,100,10,4,5,150";

    private readonly Tool tool = new();

    public void Dispose() => tool.Dispose();

    [Fact]
    public async Task Folding_breaks_no_character()
    {
        string path = Upload.Case("long-names.json");
        var items = JsonElement.Parse(File.ReadAllText(path)).EnumerateArray();

        // At their own rate the items overload their line, and most would have no event.
        const string Faster = "production_rate=400000";
        var ran = Schedule(File.ReadAllText(path), "2027-01-04", "ics", "--set", Faster);
        var uploaded = await Upload.ToApi(
            path,
            $"schedule?start=2027-01-04&until=8 weeks&work_limit=1e5&format=ics&set={Faster}"
        );

        var names = EntriesOf(ran).Select(entry => entry.Summary!.Split(':')[0]).ToHashSet();
        Assert.Equal(items.Select(item => item.GetProperty("item").GetString()!).ToHashSet(), names);
        Assert.All(ran.Output.Split("\r\n"), line => Assert.InRange(Encoding.UTF8.GetByteCount(line), 0, 75));
        Assert.Equal(ran.Output, uploaded.Text);
    }

    [Fact]
    public void New_and_reordered_rows_change_no_uid()
    {
        var before = EntriesOf(Schedule($"{Columns}\n{Axle}\n{Bolt}", "2027-01-04", "ics"));

        var after = EntriesOf(Schedule($"{Columns}\nNew,{Values},90\n{Bolt}\n{Axle}", "2027-01-04", "ics"));

        Assert.ProperSubset(after.Select(Essence).ToHashSet(), before.Select(Essence).ToHashSet());

        static string Essence(CalendarEvent entry) => $"{entry.Uid} {entry.Start} {entry.Summary}";
    }

    [Fact]
    public void Items_with_one_name_share_no_uid()
    {
        var entries = EntriesOf(Schedule($"{Columns}\n{Axle}\n{Axle}", "2027-01-04", "ics"));

        Assert.NotEmpty(entries);
        Assert.Distinct(entries.Select(entry => entry.Uid));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("xlsx")]
    public void A_uid_follows_its_event_from_week_to_week(string format)
    {
        string[] starts = ["2027-01-04", "2027-01-11", "2027-01-18", "2027-01-25"];
        string[] previous = [];
        Dictionary<string, string> uidOfId = [];
        HashSet<string> kindsOfChange = [];
        foreach (var (week, start) in starts.Index())
        {
            string items = $"{Columns}\nAxle,{5200 + (900 * week)},20000,100,10,4,5,150";
            var schedule = Schedule(items, start, "json", previous).Json[0].GetProperty("schedule");
            var ids = schedule.GetProperty("events").EnumerateArray().Select(IdOf).ToList();
            var lines = Schedule(items, start, "ics", previous).Output.Split("\r\n");
            var uids = lines.Where(line => line.StartsWith("UID:", StringComparison.Ordinal)).ToList();

            Assert.Distinct(uids);
            foreach (var change in week == 0 ? [] : schedule.GetProperty("changes").EnumerateArray().ToList())
            {
                kindsOfChange.Add(change.GetProperty("change").GetString()!);
                AssertFollows(change, id => uids[ids.IndexOf(id)], uidOfId);
            }

            ids.Zip(uids).ToList().ForEach(pair => uidOfId.TryAdd(pair.First, pair.Second));
            string saved = Path.Combine(tool.Folder.FullName, $"{start}.{format}");
            File.WriteAllBytes(saved, Schedule(items, start, format, previous).Bytes);
            previous = ["--previous", saved];
        }

        Assert.Superset(new HashSet<string> { "added", "moved_and_resized" }, kindsOfChange);
    }

    [Fact]
    public void A_previous_schedule_without_ids_keeps_the_uids_too()
    {
        string saved = Schedule($"{Columns}\n{Axle}", "2027-01-04", "csv").Output;
        string withoutIds = string.Join('\n', saved.TrimEnd().Split('\n').Select(row => row[..row.LastIndexOf(',')]));

        Assert.Equal(Again(saved), Again(withoutIds));

        string Again(string previous) =>
            Schedule($"{Columns}\n{Axle}", "2027-01-11", "ics", "--previous", tool.Save("old.csv", previous)).Output;
    }

    /// <summary>
    /// An event that moved or was resized has the UID that it had. A new one has one that none has had.
    /// </summary>
    private static void AssertFollows(
        JsonElement change,
        Func<string, string> uidNow,
        Dictionary<string, string> earlier
    )
    {
        if (change.GetProperty("after") is not { ValueKind: JsonValueKind.Object } after)
        {
            return;
        }

        if (change.GetProperty("before") is { ValueKind: JsonValueKind.Object } before)
        {
            Assert.Equal(earlier[IdOf(before)], uidNow(IdOf(after)));
        }
        else
        {
            Assert.DoesNotContain(uidNow(IdOf(after)), earlier.Values);
        }
    }

    private static string IdOf(JsonElement entry) => entry.GetProperty("event_id").GetString()!;

    private static Ran Schedule(string items, string start, string format, params string[] options) =>
        Pipe(
            items,
            [
                "schedule",
                "-",
                "--start",
                start,
                "--until",
                "8 weeks",
                "--work-limit",
                "1e5",
                "--format",
                format,
                .. options,
            ]
        );

    private static List<CalendarEvent> EntriesOf(Ran ran) => [.. Ical.Net.Calendar.Load(ran.Output)!.Events];
}
