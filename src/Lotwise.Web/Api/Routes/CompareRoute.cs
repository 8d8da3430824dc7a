using System.Text.Json.Nodes;
using Lotwise.Files;
using Lotwise.Jobs;
using Lotwise.Jobs.Comparing;
using Lotwise.Web.Api.OpenApi;

namespace Lotwise.Web.Api.Routes;

/// <summary>Runs the <see cref="CompareJob"/>.</summary>
internal sealed class CompareRoute : StudyRoute
{
    public override string Name => "compare";

    public override string Summary =>
        "Sets the best plan beside its alternatives. fix_ fields describe the current plan.";

    public override string[] OwnParameters => ["only", "with"];

    public override JsonObject AnswerSchema(bool isList) => Schema.Named("Comparisons", isList);

    protected override IStudyJob CreateJob(ApiRequest request)
    {
        var topics = request.Parameters["only"] is { } text ? Topics.Read(text) : null;
        string[] changes = request.Parameters.Many("with");
        if (changes.Length == 0)
        {
            return new CompareJob(topics);
        }

        return new CompareJob(topics, new ChangedScenario(request.Items.Input, changes));
    }
}
