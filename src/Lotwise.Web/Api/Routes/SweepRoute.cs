using System.Text.Json.Nodes;
using Lotwise.Files.Reading;
using Lotwise.Jobs;
using Lotwise.Web.Api.OpenApi;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api.Routes;

/// <summary>Runs the <see cref="SweepJob"/> or, with no field to vary, the <see cref="SensitivityJob"/>.</summary>
internal sealed class SweepRoute : StudyRoute
{
    public override string Name => "sweep";

    public override string Summary => "Solves over ranges of values, or ranks the inputs by their effect.";

    public override string[] OwnParameters => ["vary", "by"];

    public override JsonObject AnswerSchema(bool isList) => Schema.ListOf(Schema.AnyOf("SweepPoint", "Influence"));

    protected override IStudyJob CreateJob(ApiRequest request)
    {
        int mostPointsPerItem = RequestLimits.Points / Math.Max(1, request.Items.Count);
        var fields = VariedField.Read(request.Parameters.Many("vary"), mostPointsPerItem);
        return SweepJob.OrRanking(fields, request.Parameters["by"]);
    }
}
