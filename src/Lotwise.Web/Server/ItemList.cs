using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Files.Reading.Plants;
using Lotwise.Files.Writing;
using Lotwise.Files.Writing.Schedules;
using Lotwise.Jobs;
using Lotwise.Model;
using Lotwise.Studies;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>The items of one request. They are all read before a job runs on any of them.</summary>
internal sealed class ItemList
{
    /// <summary>What reading a cell counts as, against the steps that a light request may take.</summary>
    private const int StepsPerCell = 20;

    private readonly CancellationToken cancellation;

    private ItemList(Input input, List<Diagnostic> notes, CancellationToken cancellation)
    {
        Input = input;
        Notes = notes;
        this.cancellation = cancellation;
    }

    /// <summary>The input, whose preview holds all its rows.</summary>
    public Input Input { get; private set; }

    /// <summary>Warnings about the body, such as which columns take no part.</summary>
    public List<Diagnostic> Notes { get; }

    /// <summary>What else the body says about the plant. It is null unless the route may make a schedule.</summary>
    public PlantFacts? Facts { get; private set; }

    public int Count => Input.Preview.Count;

    /// <summary>Reads the body of a request.</summary>
    /// <param name="work">The request.</param>
    /// <param name="name">What to call the body in messages.</param>
    /// <param name="options">How to read it.</param>
    /// <param name="mostItems">The longest list that is not refused.</param>
    public static ItemList Read(RequestWork work, string name, ReadOptions options, int mostItems)
    {
        List<Diagnostic> notes = [];
        return Of(Input.Read(work.Open(), name, options, notes.Add), notes, work, mostItems);
    }

    /// <summary>Reads the body of a request as a plant, whose other tables it may hold too.</summary>
    public static ItemList ReadPlant(RequestWork work, string name, ReadOptions options, PlantRequest plant)
    {
        List<Diagnostic> notes = [];
        var sources = new PlantSources { IsUnasked = plant.IsUnasked };
        var facts = PlantFacts.Read(new(name, work.Open()), sources, options, ReadHorizon, notes.Add);
        var items = Of(facts.Items, notes, work, plant.IsUnasked ? RequestLimits.Items : RequestLimits.ScheduledItems);
        items.Facts = facts;
        return items;

        ScheduleOptions ReadHorizon(CalendarText? settings) => plant.ReadHorizon(notes.Add, settings);
    }

    /// <summary>One scenario that stands in no file.</summary>
    public static ItemList OfOne(Input input, CancellationToken cancellation) => new(input, notes: [], cancellation);

    /// <summary>Makes a single scenario a list of one, which messages call by a name.</summary>
    public void TreatAsList(string name)
    {
        if (!Input.IsList)
        {
            Input = Input with { Name = name, RowWord = "scenario" };
        }
    }

    /// <summary>Runs a job on all items now. They share one work limit, as the searches of a study do.</summary>
    /// <param name="options">How hard to search.</param>
    /// <param name="job">The job.</param>
    /// <param name="reached">Is told the index of each item of a list when the work on it starts.</param>
    public Outcome[] Solve(SolveOptions options, IJob job, Action<int>? reached = null)
    {
        var runner = new JobRunner(Input, options, job);
        if (Count == 1)
        {
            return [runner.Run(Input.Preview[0], 0, cancellation)];
        }

        return new ParallelSolver(options, cancellation).Share(Count, RunItem, outcome => outcome.Result);

        Outcome RunItem(SolveOptions share, int index)
        {
            reached?.Invoke(index);
            return runner.Run(Input.Preview[index], index, share, cancellation);
        }
    }

    /// <summary>
    /// Runs a job on each item when its outcome is asked for. Each item gets the whole work limit, which a study shares
    /// out itself.
    /// </summary>
    public IEnumerable<Outcome> RunEach(SolveOptions options, IJob job)
    {
        var runner = new JobRunner(Input, options, job);
        return Input.Preview.Select((row, index) => runner.Run(row, index, cancellation));
    }

    /// <summary>Schedules all items together, within the steps that a request may take.</summary>
    public PlantOutcome Schedule(SolveOptions options)
    {
        var facts = Facts ?? throw new InvalidOperationException("The body was not read as a plant.");
        var job = new PlantJob(facts) { MostSteps = RequestLimits.ScheduleSteps };
        var plant = job.Run(Input, options, progress: null, cancellation);
        Notes.AddRange(plant.Warnings);
        return plant;
    }

    /// <summary>Writes outcomes and their totals, and disposes of the writer.</summary>
    public void Write(IEnumerable<Outcome> outcomes, IResultWriter writer) => writer.WriteAll(outcomes, cancellation);

    private static ItemList Of(Input input, List<Diagnostic> notes, RequestWork work, int mostItems)
    {
        var rows = ReadRows(input, work, mostItems);

        // A message about the only scenario need not say where that is.
        var whole = input with { Name = input.IsList ? input.Name : "", Preview = rows, Rows = rows };
        return new ItemList(whole, notes, work.Cancellation);
    }

    private static List<Row> ReadRows(Input input, RequestWork work, int mostItems)
    {
        List<Row> rows = [];
        long cells = 0;
        foreach (var row in input.Rows)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            work.Options.Allowance?.Spend(row.Cells.Length * StepsPerCell);
            if (rows.Count >= mostItems)
            {
                throw TooMany("too-many-items", mostItems, "items");
            }

            cells += row.Cells.Length;
            if (cells > RequestLimits.Cells)
            {
                throw TooMany("too-many-cells", RequestLimits.Cells, "cells");
            }

            rows.Add(row);
        }

        return rows;
    }

    private static ProblemException TooMany(string code, int limit, string things)
    {
        Phrase problem = $"There are more than {Words.Count(limit)} {things}, which is the limit here.";
        var diagnostic = new Diagnostic(code, problem)
            .WithValue("limit", limit)
            .WithRemedy($"Split them, or use the command line.");
        return new ProblemException(StatusCodes.Status413PayloadTooLarge, diagnostic);
    }
}
