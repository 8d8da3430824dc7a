using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Lines;
using Lotwise.Workspaces.Plans;
using Lotwise.Workspaces.Storage;

namespace Lotwise.Workspaces;

/// <summary>A plant with its schedules, in one file. Any thread may use it, and other programs may too.</summary>
/// <remarks>
/// Every change is on the disk before its method returns. Each method throws a <see cref="WorkspaceException"/> if it
/// cannot do its work, and then nothing has changed.
/// </remarks>
public sealed class Workspace : IDisposable
{
    private readonly Lock gate = new();
    private readonly WorkspaceFile file;
    private readonly RowStore rows;
    private readonly ChangeLog log;
    private readonly PlanStore plans;

    /// <summary>What the file holds, or null if it must be read first.</summary>
    private Snapshot? known;

    private bool isClosed;

    internal Workspace(string id, WorkspaceFile file)
    {
        Id = id;
        this.file = file;
        rows = new(file);
        log = new(file);
        plans = new(file);
    }

    /// <summary>What tells it from the others in its folder.</summary>
    public string Id { get; }

    /// <summary>The workspace as it is now. It is the same object as long as nothing changes.</summary>
    public Snapshot Read() => Reading(present => present);

    /// <summary>Makes a change, and saves it.</summary>
    /// <param name="decide">
    /// Gives the change for the workspace as it is now, while no one else can change it. The change may also have been
    /// made for an earlier state. It is then refused if it would overwrite a newer one.
    /// </param>
    /// <param name="request">A name for this request. If it is repeated, the change is not made twice.</param>
    public Snapshot Apply(Func<Snapshot, Change> decide, string? request = null) =>
        Writing(present =>
        {
            if (!log.IsNew(request))
            {
                return present;
            }

            var change = decide(present);
            var merged = RowMerge.Onto(present.Data, change.Rows);
            if (merged.Count == 0)
            {
                return present;
            }

            var data = present.Data.With(merged);
            PlantLimits.Check(data, merged);
            log.Add(present.Revision + 1, change.Label, merged);
            return Save(present, merged, change);
        });

    /// <summary>Takes the last change back, if that is still the one with an id.</summary>
    public Snapshot Undo(long changeId, string? request = null) => Revert(changeId, isUndo: true, request);

    /// <summary>Makes the last undone change again, if that is still the one with an id.</summary>
    public Snapshot Redo(long changeId, string? request = null) => Revert(changeId, isUndo: false, request);

    /// <summary>Takes a line's new schedule, unless the line's rows have changed while it was made.</summary>
    public void Keep(LinePlan plan) =>
        Writing(present => WithPlan(present, plan, line => new LineSchedules(plans, []).With(line, plan)));

    /// <summary>Shows a schedule that could not be saved, for as long as the workspace stays open.</summary>
    public void Hold(LinePlan plan)
    {
        lock (gate)
        {
            known = known is null ? null : WithPlan(known, plan, line => line with { Unsaved = plan });
        }
    }

    /// <summary>The newest schedule of a line that was searched to its end, or null.</summary>
    public LinePlan? LastFinished(string line) =>
        Reading(_ => plans.LastFinished(line) is { } id ? plans.Load(id) : null)?.Content.Value;

    /// <summary>The days that have a schedule, the latest first.</summary>
    public IReadOnlyList<DateOnly> ScheduleDays() => Reading(present => plans.DaysUpTo(present.Start));

    /// <summary>The last schedule that each line had on a day.</summary>
    public IReadOnlyList<LinePlan> ScheduleOf(DateOnly day) =>
        Reading(_ => plans.OfDay(day).ConvertAll(plans.Load)).ConvertAll(plan => plan.Content.Value);

    /// <summary>The rows of a what-if as they were when it was copied, or null if this is none.</summary>
    public PlantData? OriginalData() => Reading(_ => rows.LoadOriginal());

    /// <summary>Writes a whole copy, to a file that is not there yet.</summary>
    public void CopyTo(string path)
    {
        lock (gate)
        {
            RequireOpen();
            file.CopyTo(path);
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            isClosed = true;
            file.Dispose();
        }
    }

    private static Snapshot WithPlan(Snapshot present, LinePlan plan, Func<PlantLine, PlantLine> add)
    {
        if (present.FindLine(plan.Line) is not { } line || line.Input.Fingerprint != plan.Fingerprint)
        {
            return present;
        }

        // Another program may have finished the line meanwhile.
        if (plan.State == PlanState.First && line.IsUpToDate)
        {
            return present;
        }

        var changed = add(line);
        var lines = present.Lines.Select(each => ReferenceEquals(each, line) ? changed : each);
        return present with { Lines = [.. lines], Stamp = Guid.NewGuid() };
    }

    private Snapshot Revert(long changeId, bool isUndo, string? request) =>
        Writing(present =>
        {
            // Another tab may have done the same a moment before.
            var last = isUndo ? present.UndoneChange : present.LastChange;
            if (!log.IsNew(request) || last?.Id == changeId)
            {
                return present;
            }

            var next = isUndo ? present.LastChange : present.UndoneChange;
            if (next?.Id != changeId)
            {
                throw WorkspaceException.Stale("history-changed", $"The plant has been changed elsewhere since then.");
            }

            var reverted = Save(present, log.Mark(changeId, isUndone: isUndo), change: null);
            if (isUndo && reverted.Start < present.Start)
            {
                plans.RemoveDay(present.Start);
            }

            return reverted;
        });

    private Snapshot Save(Snapshot present, IReadOnlyList<RowChange> changes, Change? change)
    {
        var data = present.Data.With(changes);
        rows.Save(changes, data.LastRowId);
        var plant = PlantLines.Of(data, present.Revision + 1, present.Plant);
        if (change is not null && plant.Calendar.Options.Start > present.Start)
        {
            plans.RemoveOld(keptLines: [.. plant.Lines.Select(line => line.Key)]);
        }

        return SnapshotOf(data, plant, new LineSchedules(plans, present.Lines).Follow(plant, change));
    }

    private Snapshot SnapshotOf(PlantData data, PlantLines plant, List<PlantLine> lines) =>
        new()
        {
            Revision = rows.Revision,
            Data = data,
            Plant = plant,
            Lines = lines,
            LastChange = log.LastDone,
            UndoneChange = log.FirstUndone,
            WhatIfOf = rows.WhatIfOf,
            Identity = rows.Identity,
            OriginalIdentity = rows.OriginalIdentity,
        };

    private T Reading<T>(Func<Snapshot, T> read)
    {
        lock (gate)
        {
            RequireOpen();
            return file.Read(() => read(Refresh()));
        }
    }

    /// <summary>What a write leads to only counts once its transaction has been committed.</summary>
    private Snapshot Writing(Func<Snapshot, Snapshot> write)
    {
        lock (gate)
        {
            RequireOpen();
            known = file.Write(() => write(Refresh()));
            return known;
        }
    }

    private void RequireOpen()
    {
        if (isClosed)
        {
            throw WorkspaceFolder.Unknown(Id);
        }
    }

    /// <summary>Reads the file again if another program has written to it.</summary>
    private Snapshot Refresh()
    {
        bool wasChanged = file.WasChangedElsewhere();
        if (known is not null && !wasChanged)
        {
            return known;
        }

        // If the reading fails, the next use must try again.
        var earlier = known;
        known = null;
        var data = earlier?.Revision == rows.Revision ? earlier.Data : rows.Load();
        var plant = PlantLines.Of(data, rows.Revision, earlier?.Plant);
        known = SnapshotOf(data, plant, new LineSchedules(plans, earlier?.Lines ?? []).Load(plant));
        return known;
    }
}
