using Lotwise.Files.Writing.Schedules;
using Lotwise.Jobs;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api.Routes;

/// <summary>
/// Solves every item for the overview, and runs the <see cref="ReportJob"/> on those that get a section. A plant is
/// scheduled too.
/// </summary>
internal sealed class ReportRoute : ApiRoute
{
    public override string Name => "report";

    public override string Summary => "Writes one HTML file with plans, charts and studies, and a plant's schedule.";

    public override string[] Formats => ["html"];

    public override int MostItems => RequestLimits.Items;

    public override string[] OwnParameters => Parameters.OfSchedule;

    public override PlantRequest ReadPlantRequest(Parameters parameters) =>
        parameters.Plant() with
        {
            IsUnasked = !parameters.AsksForSchedule,
        };

    public override RouteOutput Run(ApiRequest request)
    {
        var input = request.Items.Input;
        var plant = ScheduleIfWanted(request);
        var overview = request.Items.Solve(request.Options, new SolveJob());
        var sectionRunner = new JobRunner(
            input,
            request.Options,
            new ReportJob { TriesPauses = request.Items.Count == 1 }
        );
        return new RouteOutput(overview, stream =>
            Documents.ForReport(stream, input, sectionRunner, plant, request.Cancellation)
        );
    }

    private static PlantOutcome? ScheduleIfWanted(ApiRequest request)
    {
        var items = request.Items;

        // An item of a workspace comes without the rest of its line, so a schedule of it would mislead.
        if (items.Facts is null)
        {
            return null;
        }

        bool hasTables = items.Facts.HasTables;
        var scope = ReportScope.Of(items.Input, hasTables, request.Parameters.AsksForSchedule, items.Notes.Add);
        return scope.Schedule(request.Options, items.Schedule);
    }
}
