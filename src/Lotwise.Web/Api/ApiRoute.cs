using System.Text.Json.Nodes;
using Lotwise.Web.Api.OpenApi;
using Lotwise.Web.Server;

namespace Lotwise.Web.Api;

/// <summary>
/// A route of the API. It runs the same job as the command of its name. The request's body is the command's file, and
/// the query holds its options.
/// </summary>
internal abstract class ApiRoute
{
    /// <summary>The last part of its path.</summary>
    public abstract string Name { get; }

    public string Path => $"/api/v1/{Name}";

    /// <summary>The same route, but its answer is a list whatever the body is. That gives a client one type.</summary>
    public string ListPath => $"{Path}/list";

    /// <summary>What it does, in a sentence.</summary>
    public abstract string Summary { get; }

    /// <summary>What it can write. The first is the default.</summary>
    public abstract string[] Formats { get; }

    /// <summary>The longest list that it takes.</summary>
    public abstract int MostItems { get; }

    /// <summary>The names of its parameters beyond the common ones.</summary>
    public virtual string[] OwnParameters => [];

    /// <summary>The JSON Schema of its answer in the format json, for one scenario or for a list.</summary>
    public virtual JsonObject AnswerSchema(bool isList) => Schema.Named("Result", isList);

    /// <summary>The schedule for which its body is read, or null if it makes none.</summary>
    public virtual PlantRequest? ReadPlantRequest(Parameters parameters) => null;

    /// <summary>Reads its own parameters, and starts its job.</summary>
    public abstract RouteOutput Run(ApiRequest request);

    /// <summary>A command's formats, with json moved to the front so that it is the default.</summary>
    protected static string[] JsonFirst(string[] formats) => ["json", .. formats.Where(format => format != "json")];
}
