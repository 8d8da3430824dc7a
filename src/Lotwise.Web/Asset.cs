using System.Collections.Concurrent;

namespace Lotwise.Web;

/// <summary>The styles, scripts and icon that are built in.</summary>
internal static class Asset
{
    private static readonly ConcurrentDictionary<string, string> Loaded = new();

    public static string[] Names => typeof(Asset).Assembly.GetManifestResourceNames();

    /// <summary>Relative, so that it also works under a proxy's path.</summary>
    public static string Url(string name) => $"assets/{name}?v={typeof(Asset).Module.ModuleVersionId:N}";

    public static string MediaType(string name) =>
        Path.GetExtension(name) switch
        {
            ".js" => "text/javascript",
            ".css" => "text/css",
            _ => "image/svg+xml",
        } + "; charset=utf-8";

    public static string Text(string name) => Loaded.GetOrAdd(name, _ =>
        {
            using var reader = new StreamReader(
                typeof(Asset).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name)
            );
            return reader.ReadToEnd();
        });
}
