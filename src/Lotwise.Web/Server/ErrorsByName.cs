using Lotwise.Model;

namespace Lotwise.Web.Server;

internal static class ErrorsByName
{
    public static OrderedDictionary<string, string> Of(IReadOnlyList<Diagnostic> diagnostics) =>
        FieldErrors.Of(ApiWording.Of(Diagnostic.Join(diagnostics)));
}
