using Lotwise.Files.Writing;
using Lotwise.Jobs;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api.Routes;

/// <summary>Runs the <see cref="SolveJob"/>.</summary>
internal sealed class SolveRoute : ApiRoute
{
    public override string Name => "solve";

    public override string Summary => "Finds each item's cheapest plan.";

    public override string[] Formats => JsonFirst(Writers.PlanFormats);

    public override int MostItems => RequestLimits.Items;

    public override RouteOutput Run(ApiRequest request)
    {
        var outcomes = request.Items.Solve(request.Options, SolveJob.For(request.Items.Input, request.Format));
        return new RouteOutput(outcomes, stream => Writers.ForPlans(request.Format, stream, request.Items.Input));
    }
}
