using Lotwise.Jobs;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api.Routes;

/// <summary>
/// Solves every item for the overview, and runs the <see cref="ReportJob"/> on those that get a section.
/// </summary>
internal sealed class ReportRoute : ApiRoute
{
    public override string Name => "report";

    public override string Summary => "Writes one HTML file with plans, charts and studies.";

    public override string[] Formats => ["html"];

    public override int MostItems => RequestLimits.Items;

    public override RouteOutput Run(ApiRequest request)
    {
        var input = request.Items.Input;
        var overview = request.Items.Solve(request.Options, new SolveJob());
        var sectionRunner = new JobRunner(input, request.Options, new ReportJob());
        return new RouteOutput(overview, stream =>
            Documents.ForReport(stream, input, sectionRunner, request.Cancellation)
        );
    }
}
