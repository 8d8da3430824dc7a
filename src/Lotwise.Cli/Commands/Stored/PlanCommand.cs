using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Model;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Exchange;
using Lotwise.Workspaces.Jobs;
using Lotwise.Workspaces.Planning;

namespace Lotwise.Cli.Commands.Stored;

/// <summary><c>lotwise workspace schedule</c> runs the <see cref="PlanningJob"/>.</summary>
internal sealed class PlanCommand : WorkspaceCommand
{
    /// <summary>A search that is stopped still has to check its best schedule, and to save it.</summary>
    private static readonly TimeSpan TimeToSave = TimeSpan.FromSeconds(30);

    private readonly NewDayOptions newDay;
    private readonly Option<bool> afresh;
    private readonly OutputOptions output;
    private readonly SearchOptions search;

    public PlanCommand()
        : base("schedule", "Plans the lines whose rows have changed, saves them, and tells the problems.")
    {
        newDay = new(this);
        afresh = this.AddFlag("--afresh", "Plans all lines, and does not stay close to their last schedules.");
        output = new(this, "table", "json", "csv", "xlsx", "ics");
        search = new(
            this,
            threadsHelp: "Threads for all lines together.",
            stepsHelp: "How long each line is searched. The default is 40000000; more may find a cheaper schedule."
        );
    }

    protected override int Run(Invocation invocation, WorkspaceFolder folder)
    {
        string format = output.GetFormat(invocation);
        var options = search.Read(invocation);
        var move = newDay.Read(invocation);
        CheckIsNoWorkspace(output.GetPath(invocation), folder);
        var workspace = folder.Get(GetName(invocation));
        invocation.HasNoItems = workspace.Read().Lines.Count == 0;
        invocation.Terminal.GracePeriod = TimeToSave;

        // The output is opened first, so that nothing is changed for a file that cannot be written.
        return output.Write(invocation, stream =>
        {
            foreach (var warning in move?.Run(workspace) ?? [])
            {
                invocation.Warn(warning);
            }

            int planned = Plan(invocation, workspace, options);
            return Write(invocation, workspace.Read(), planned, format, stream);
        });
    }

    private static void WriteOrders(Invocation invocation, Snapshot snapshot, string format, Stream stream)
    {
        var orders = OrderList.Of(snapshot).Where(new());
        OrderExport.Write(stream, format, orders);
        foreach (var warning in orders.Warnings)
        {
            invocation.Warn(warning);
        }
    }

    /// <returns>The number of lines that were planned.</returns>
    /// <exception cref="OperationCanceledException">The user has stopped it. The best so far is saved.</exception>
    private int Plan(Invocation invocation, Workspace workspace, SolveOptions options)
    {
        using var planner = new BackgroundPlanner(workspace, options, invocation.Warn);
        var job = new PlanningJob(workspace, planner)
        {
            OnProgress = share => invocation.Progress.Advance(share, () => "Ctrl+C stops, and keeps the best so far"),
        };
        int lines = job.Start(invocation.Get(afresh));
        if (!job.Wait(invocation.Cancellation).GetAwaiter().GetResult())
        {
            job.Stop().GetAwaiter().GetResult();
            string unfinished = Words.Count(planner.Update().Unfinished, "line", "lines");
            invocation.Warn($"the best schedule so far is saved. Run this again to finish {unfinished}.");
            throw new OperationCanceledException();
        }

        invocation.Progress.Dispose();
        invocation.Terminal.GracePeriod = Terminal.UsualGracePeriod;
        return lines;
    }

    private int Write(Invocation invocation, Snapshot snapshot, int planned, string format, Stream stream)
    {
        var report = new ScheduleReport(snapshot);
        var text = new ScheduleReportText(report, planned);
        switch (format)
        {
            case "table":
                stream.Write(text.InFull().Written.Span);
                break;
            case "json":
                ScheduleReportJson.WriteWhole(stream, report, isPlanning: false);
                break;
            default:
                WriteOrders(invocation, snapshot, format, stream);
                break;
        }

        if (!output.IsReadByUser(invocation))
        {
            text.ShowInBrief(invocation);
        }

        return report.Unscheduled().Count > 0 ? ExitCode.SomeUnplanned : ExitCode.AllPlanned;
    }
}
