namespace Lotwise.Web.Server;

/// <summary>What the OpenAPI document and the app say about a parameter.</summary>
/// <param name="Help">What it means.</param>
/// <param name="IsRepeatable">Whether it may be given several times.</param>
/// <param name="IsFlag">Whether it is true or false.</param>
internal sealed record ParameterDescription(string Help, bool IsRepeatable = false, bool IsFlag = false);
