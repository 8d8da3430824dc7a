using System.Globalization;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Storage;

/// <summary>The schedules in a workspace's file. Use it within a transaction.</summary>
internal sealed class PlanStore(WorkspaceFile file)
{
    /// <summary>For so many of the days that were planned, the last schedule is kept.</summary>
    public const int MostDays = 60;

    /// <summary>
    /// So many further schedules of each line are kept, so that an undo brings back the very same one.
    /// </summary>
    private const int MostForUndo = 20;

    /// <summary>The days that have a schedule, the latest first.</summary>
    public List<DateOnly> DaysUpTo(DateOnly last) =>
        file.Rows(
            "SELECT DISTINCT day FROM schedules WHERE day <= $1 ORDER BY day DESC",
            reader => DateOnly.Parse(reader.GetString(0), CultureInfo.InvariantCulture),
            CellText.Of(last)
        );

    /// <summary>The last schedule of each line on a day.</summary>
    public List<long> OfDay(DateOnly day) =>
        file.Rows(
            "SELECT last_plan FROM schedules WHERE day = $1 ORDER BY line",
            reader => reader.GetInt64(0),
            CellText.Of(day)
        );

    /// <summary>A line's last schedule up to a day, or null.</summary>
    public long? Last(string line, DateOnly day) =>
        file.Value<long?>(
            "SELECT last_plan FROM schedules WHERE line = $1 AND day <= $2 ORDER BY day DESC LIMIT 1",
            line,
            CellText.Of(day)
        );

    /// <summary>What a day's changes are told against: the last schedule before that day, or else its first.</summary>
    public long? Baseline(string line, DateOnly day) =>
        Last(line, day.AddDays(-1))
        ?? file.Value<long?>("SELECT first_plan FROM schedules WHERE line = $1 AND day = $2", line, CellText.Of(day));

    /// <summary>The newest schedule that was made from some rows, or null.</summary>
    public long? MadeFrom(string line, string fingerprint) =>
        file.Value<long?>("SELECT max(id) FROM line_plans WHERE line = $1 AND fingerprint = $2", line, fingerprint);

    /// <summary>The newest schedule of a line that was searched to its end, or null.</summary>
    public long? LastFinished(string line) =>
        file.Value<long?>(
            "SELECT max(id) FROM line_plans WHERE line = $1 AND state = $2",
            line,
            StoredWords.States.WordOf(PlanState.Finished)
        );

    public StoredPlan Load(long id)
    {
        var rows = file.Rows(
            "SELECT fingerprint, state, content FROM line_plans WHERE id = $1",
            reader => ToPlan(id, reader.GetString(0), reader.GetString(1), reader.GetFieldValue<byte[]>(2)),
            id
        );
        return rows.FirstOrDefault() ?? throw file.Faults.Damaged();
    }

    /// <summary>Saves a schedule as its line's last one on its day.</summary>
    public StoredPlan Add(LinePlan plan)
    {
        long id = file.Value<long>(
            "INSERT INTO line_plans (line, fingerprint, state, content) VALUES ($1, $2, $3, $4) RETURNING id",
            plan.Line,
            plan.Fingerprint,
            StoredWords.States.WordOf(plan.State),
            StoredJson.Pack(plan)
        );
        MarkAsLast(plan.Line, plan.Start, id);
        RemoveUnused(plan.Line, spared: MostForUndo);
        return new(id, plan.Fingerprint, plan.State, new(plan));
    }

    public void MarkAsLast(string line, DateOnly day, long id) =>
        file.Execute(
            """
            INSERT INTO schedules (line, day, first_plan, last_plan) VALUES ($1, $2, $3, $3)
            ON CONFLICT (line, day) DO UPDATE SET last_plan = $3
            """,
            line,
            CellText.Of(day),
            id
        );

    /// <summary>A line that is gone has no part in the day's schedule.</summary>
    public void RemoveFromDay(string line, DateOnly day) =>
        file.Execute("DELETE FROM schedules WHERE line = $1 AND day = $2", line, CellText.Of(day));

    /// <summary>A day whose move was undone has never been planned.</summary>
    public void RemoveDay(DateOnly day) => file.Execute("DELETE FROM schedules WHERE day = $1", CellText.Of(day));

    /// <summary>Removes the oldest days, and all else that lines which are gone have left behind.</summary>
    public void RemoveOld(HashSet<string> keptLines)
    {
        file.Execute(
            "DELETE FROM schedules WHERE day NOT IN (SELECT DISTINCT day FROM schedules ORDER BY day DESC LIMIT $1)",
            MostDays - 1
        );
        var lines = file.Rows("SELECT DISTINCT line FROM line_plans", reader => reader.GetString(0));
        foreach (string gone in lines.Where(line => !keptLines.Contains(line)))
        {
            RemoveUnused(gone, spared: 0);
        }
    }

    /// <summary>Removes a line's schedules that belong to no day, but for some of the newest.</summary>
    private void RemoveUnused(string line, int spared) =>
        file.Execute(
            """
            DELETE FROM line_plans WHERE line = $1
                AND id NOT IN (SELECT id FROM line_plans WHERE line = $1 ORDER BY id DESC LIMIT $2)
                AND id NOT IN (SELECT last_plan FROM schedules WHERE line = $1)
                AND id NOT IN (SELECT first_plan FROM schedules WHERE line = $1)
            """,
            line,
            spared
        );

    private StoredPlan ToPlan(long id, string fingerprint, string state, byte[] content)
    {
        // Damage must show before anything is written to the file, and not only once a screen needs this schedule.
        StoredJson.Check(content);
        return new(id, fingerprint, StoredWords.States.Parse(state), new(() => Unpack(content)));
    }

    private LinePlan Unpack(byte[] content)
    {
        try
        {
            return StoredJson.Unpack<LinePlan>(content);
        }
        catch (Exception error) when (FileFaults.IsOfFile(error))
        {
            throw file.Faults.Damaged();
        }
    }
}
