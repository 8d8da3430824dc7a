using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api.Routes;

/// <summary>Runs the <see cref="PlantJob"/>. All the plant's facts are in the body, so it opens no file.</summary>
internal sealed class ScheduleRoute : ApiRoute
{
    public override string Name => "schedule";

    public override string Summary =>
        "Plans every run, shipment and material order, with all items of a line together.";

    public override string[] Formats => JsonFirst(Writers.ScheduleFormats);

    public override int MostItems => RequestLimits.ScheduledItems;

    public override string[] OwnParameters => Parameters.OfSchedule;

    public override PlantRequest ReadPlantRequest(Parameters parameters) => parameters.Plant();

    public override RouteOutput Run(ApiRequest request)
    {
        var items = request.Items;
        var plant = items.Schedule(request.Options);

        // These formats have no room for problems, so the first few go into the headers.
        if (request.Format is "csv" or "tsv" or "ics")
        {
            items.Notes.AddRange(plant.ListProblems().Select(problem => problem.WithSubject()));
        }

        return new RouteOutput(plant.Items, stream => Writers.ForSchedules(request.Format, stream, items.Input, plant));
    }
}
