using System.Collections.Concurrent;

namespace Lotwise.Web;

/// <summary>The styles, scripts and icon that are built in.</summary>
internal static class Asset
{
    private static readonly ConcurrentDictionary<string, string> Loaded = new();

    public static string[] Names => typeof(Asset).Assembly.GetManifestResourceNames();

    private static string Build => typeof(Asset).Module.ModuleVersionId.ToString("N");

    /// <summary>
    /// Its address. It is relative, so that it also works under a proxy's path. It changes with each build, so that a
    /// browser may keep the file for good.
    /// </summary>
    public static string Url(string name) => IsInFolder(name) ? $"assets/{Build}/{name}" : $"assets/{name}?v={Build}";

    /// <summary>The pattern of its route.</summary>
    public static string Route(string name) => IsInFolder(name) ? $"/assets/{{build}}/{name}" : $"/assets/{name}";

    public static string MediaType(string name)
    {
        string type = Path.GetExtension(name) switch
        {
            ".js" => "text/javascript",
            ".css" => "text/css",
            ".txt" => "text/plain",
            _ => "image/svg+xml",
        };
        return $"{type}; charset=utf-8";
    }

    public static string Text(string name) => Loaded.GetOrAdd(name, Load);

    /// <summary>Modules import each other by relative paths, which keep the build only if it is in the path.</summary>
    private static bool IsInFolder(string name) => name.Contains('/', StringComparison.Ordinal);

    private static string Load(string name)
    {
        var stream = typeof(Asset).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
