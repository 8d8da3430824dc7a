using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api.Routes;

/// <summary>Runs the <see cref="ScheduleJob"/>.</summary>
internal sealed class ScheduleRoute : ApiRoute
{
    public override string Name => "schedule";

    public override string Summary => "Lays each item's plan on a calendar.";

    public override string[] Formats => JsonFirst(Writers.ScheduleFormats);

    public override int MostItems => RequestLimits.ScheduledItems;

    public override string[] OwnParameters => ["start", "until", "working_days", "working_hours", "holidays"];

    public override RouteOutput Run(ApiRequest request)
    {
        var items = request.Items;
        var calendar = request.Parameters.Calendar();
        var outcomes = items.RunEach(request.Options, new ScheduleJob(calendar));
        return new RouteOutput(outcomes, stream => Writers.ForSchedules(request.Format, stream, items.Input, calendar));
    }
}
