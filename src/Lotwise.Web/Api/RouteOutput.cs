using Lotwise.Files.Writing;

namespace Lotwise.Web.Api;

/// <summary>What a route makes of a request.</summary>
/// <param name="Outcomes">The items' outcomes. Each may be worked out only when it is enumerated.</param>
/// <param name="CreateWriter">Creates what writes them to a stream.</param>
internal sealed record RouteOutput(IEnumerable<Outcome> Outcomes, Func<Stream, IResultWriter> CreateWriter);
