using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.Planning;

/// <summary>Keeps a workspace's schedule up to date, on threads of its own. Any thread may use it.</summary>
/// <remarks>
/// Each line whose rows have changed first gets a short search, so that it soon has a schedule that can be run. Full
/// searches follow. The line that changed last comes first in both.
/// </remarks>
/// <param name="workspace">The workspace.</param>
/// <param name="options">How hard to search, and with how many threads in all.</param>
/// <param name="warn">Takes faults of Lotwise's own.</param>
public sealed class BackgroundPlanner(Workspace workspace, SolveOptions options, Action<string> warn) : IDisposable
{
    /// <summary>The search of one line can use no more.</summary>
    private const int ThreadsPerLine = 2;

    private readonly Lock gate = new();
    private readonly List<LineSearch> searches = [];
    private readonly int mostFullSearches = Math.Max(1, options.Threads / ThreadsPerLine);

    /// <summary>The fingerprints that the planner has stopped the work on. A further change starts it again.</summary>
    private readonly HashSet<string> stopped = [];

    /// <summary>The keys of the lines to search again although they have a schedule, and whether afresh.</summary>
    private readonly Dictionary<string, bool> again = [];

    private int searchesDone;
    private string? saveFailure;
    private bool isDisposed;

    /// <summary>Starts whatever work there is, and tells how far it has come. Call it after each change.</summary>
    public PlanningStatus Update()
    {
        lock (gate)
        {
            if (saveFailure is not null)
            {
                SaveHeldPlans();
            }

            var lines = workspace.Read().Lines;
            CancelOutdated(lines);
            var waiting = lines.Where(NeedsSearch).OrderByDescending(line => line.Input.Revision).ToList();
            StartSome(waiting);
            searchesDone = waiting.Count == 0 ? 0 : searchesDone;
            double done = searchesDone + searches.Sum(search => search.Progress);
            return new()
            {
                IsRunning = waiting.Count + searches.Count > 0,
                Progress = waiting.Count == 0 ? 1 : Math.Min(1, done / (searchesDone + waiting.Count)),
                OutOfDate = lines.Count(line => !line.IsUpToDate),
                Unfinished = lines.Count(line => line.State != PlanState.Finished),
                SaveFailure = saveFailure,
            };
        }
    }

    /// <summary>Ends all searches. Each line keeps its best schedule so far.</summary>
    public void Stop()
    {
        lock (gate)
        {
            again.Clear();
            searches.ForEach(search => search.Stop.Cancel());
            foreach (var line in workspace.Read().Lines.Where(NeedsSearch))
            {
                stopped.Add(line.Input.Fingerprint);
                if (line.State == PlanState.First && !IsSearched(line))
                {
                    Save(line.Plan! with { State = PlanState.Stopped });
                }
            }
        }
    }

    /// <summary>Searches again all lines whose search was stopped.</summary>
    /// <param name="afresh">Whether to search all lines, and not to stay close to their last schedules.</param>
    public void Resume(bool afresh)
    {
        lock (gate)
        {
            stopped.Clear();

            // A search that is about to stop, or that stays close to a schedule, is not the one that is asked for.
            var unfit = searches.FindAll(search => afresh || search.Stop.IsCancellationRequested);
            unfit.ForEach(search => search.Cancel.Cancel());
            foreach (var line in workspace.Read().Lines.Where(line => afresh || line.State == PlanState.Stopped))
            {
                again[line.Input.Key] = afresh;
            }
        }

        Update();
    }

    public void Dispose()
    {
        lock (gate)
        {
            isDisposed = true;
            searches.ForEach(search => search.Cancel.Cancel());
        }
    }

    private bool NeedsSearch(PlantLine line)
    {
        bool isUnfinished = line.State is null or PlanState.First;
        return again.ContainsKey(line.Input.Key) || (isUnfinished && !stopped.Contains(line.Input.Fingerprint));
    }

    private bool IsSearched(PlantLine line) =>
        searches.Exists(search =>
            search.Line.Fingerprint == line.Input.Fingerprint && !search.Cancel.IsCancellationRequested
        );

    private void CancelOutdated(IReadOnlyList<PlantLine> lines)
    {
        foreach (var search in searches)
        {
            if (!lines.Any(line => line.Input.Fingerprint == search.Line.Fingerprint && NeedsResult(line)))
            {
                search.Cancel.Cancel();
            }
        }

        // An undo may have brought back a finished schedule.
        bool NeedsResult(PlantLine line) => line.State != PlanState.Finished || again.ContainsKey(line.Input.Key);
    }

    private void StartSome(List<PlantLine> waiting)
    {
        bool lacksFirstSchedules = waiting.Exists(line => !line.IsUpToDate);
        foreach (var line in waiting.Where(line => !isDisposed && !IsSearched(line)))
        {
            bool isFirst = !line.IsUpToDate;
            int running = searches.Count(search => search.IsFirst == isFirst);
            int most = isFirst ? options.Threads : mostFullSearches;
            bool mustWait = !isFirst && lacksFirstSchedules;
            if (running < most && !mustWait)
            {
                Start(line, isFirst);
            }
        }
    }

    private void Start(PlantLine line, bool isFirst)
    {
        var search = new LineSearch(line.Input, isFirst);
        var planner = new LinePlanner(line.Input, PreviousOf(line));
        searches.Add(search);
        new Thread(() => Run(search, planner)) { IsBackground = true }.Start();
    }

    private LinePlan? PreviousOf(PlantLine line)
    {
        if (!again.TryGetValue(line.Input.Key, out bool isAfresh))
        {
            return line.Previous;
        }

        // To stay close to a schedule whose search was stopped would keep its faults.
        return isAfresh ? null : workspace.LastFinished(line.Input.Key);
    }

    /// <summary>An exception on a thread of its own would end the whole server, so none is let through.</summary>
    private void Run(LineSearch search, LinePlanner planner)
    {
        try
        {
            End(search, Search(search, planner));
            Update();
        }
        catch (WorkspaceException)
        {
            // The workspace has been closed, or cannot be read. Whoever uses it next is told.
        }
        catch (Exception error)
        {
            warn($"keeping a schedule failed; please report this. {error}");
        }
    }

    private void End(LineSearch search, LinePlan? plan)
    {
        lock (gate)
        {
            using (search)
            {
                searches.Remove(search);
                if (plan is not null && !search.Cancel.IsCancellationRequested)
                {
                    Finish(search, plan);
                }
            }
        }
    }

    /// <summary>The schedule, or null if the search was cancelled.</summary>
    private LinePlan? Search(LineSearch search, LinePlanner planner)
    {
        var forLine = options with { Threads = Math.Min(options.Threads, ThreadsPerLine) };
        var progress = new ScheduleProgress { OnProgress = share => search.Progress = share, Stop = search.Stop.Token };
        try
        {
            var cancellation = search.Cancel.Token;
            return search.IsFirst
                ? planner.PlanFirst(forLine, cancellation)
                : planner.Plan(forLine, progress, cancellation);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
        catch (Exception error)
        {
            warn($"planning a line failed; please report this. {error}");
            return planner.Failed(error);
        }
    }

    private void Finish(LineSearch search, LinePlan plan)
    {
        if (plan.State == PlanState.First && search.Stop.IsCancellationRequested)
        {
            plan = plan with { State = PlanState.Stopped };
        }

        if (plan.State != PlanState.First)
        {
            again.Remove(plan.Line);
            searchesDone++;
        }

        Save(plan);
    }

    /// <summary>Tries again to save what a full disk has left in memory only.</summary>
    private void SaveHeldPlans()
    {
        saveFailure = null;
        var held = workspace.Read().Lines.Select(line => line.Unsaved).OfType<LinePlan>();
        foreach (var plan in held.Where(plan => plan.State != PlanState.First && saveFailure is null))
        {
            Save(plan);
        }
    }

    private void Save(LinePlan plan)
    {
        try
        {
            workspace.Keep(plan);
        }
        catch (WorkspaceException error)
        {
            workspace.Hold(plan);
            saveFailure = error.Message;
        }
    }
}
