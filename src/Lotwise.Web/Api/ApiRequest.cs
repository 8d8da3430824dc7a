using Lotwise.Web.Server;

namespace Lotwise.Web.Api;

/// <summary>A request to a route of the API, once it has been read.</summary>
/// <param name="Items">The items of its body.</param>
/// <param name="Parameters">Its query.</param>
/// <param name="Format">The format of the answer.</param>
/// <param name="Options">How hard to search.</param>
/// <param name="Cancellation">Stops the work.</param>
internal sealed record ApiRequest(
    ItemList Items,
    Parameters Parameters,
    string Format,
    SolveOptions Options,
    CancellationToken Cancellation
);
