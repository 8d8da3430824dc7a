using Lotwise.Jobs;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api.Routes;

/// <summary>A route that runs a study on each item, and writes it in any format.</summary>
internal abstract class StudyRoute : ApiRoute
{
    public override string[] Formats => JsonFirst(Documents.StudyFormats);

    public override int MostItems => RequestLimits.StudiedItems;

    public override RouteOutput Run(ApiRequest request)
    {
        var items = request.Items;
        var job = CreateJob(request);
        return new RouteOutput(items.RunEach(request.Options, job), stream =>
            Documents.ForStudy(request.Format, stream, items.Input, job.CreateFormat())
        );
    }

    /// <summary>The study that a request's parameters ask for.</summary>
    protected abstract IStudyJob CreateJob(ApiRequest request);
}
