using System.Text.Json.Nodes;
using Lotwise.Jobs;
using Lotwise.Web.Api.OpenApi;

namespace Lotwise.Web.Api.Routes;

/// <summary>Runs the <see cref="SimulateJob"/>.</summary>
internal sealed class SimulateRoute : StudyRoute
{
    public override string Name => "simulate";

    public override string Summary => "Runs each item's plan under random demand and returns.";

    public override string[] OwnParameters => ["cycles", "seed"];

    public override JsonObject AnswerSchema(bool isList) => Schema.Named("Simulation", isList);

    protected override IStudyJob CreateJob(ApiRequest request) => new SimulateJob(request.Parameters.Simulation());
}
