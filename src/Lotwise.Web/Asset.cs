using System.Collections.Concurrent;

namespace Lotwise.Web;

/// <summary>The styles, scripts and icon that are built in.</summary>
internal static class Asset
{
    private static readonly ConcurrentDictionary<string, string> Loaded = new();

    public static string[] Names => typeof(Asset).Assembly.GetManifestResourceNames();

    /// <summary>
    /// Its address. It is relative, so that it also works under a proxy's path. It changes with each build, so that a
    /// browser may keep the file for good.
    /// </summary>
    public static string Url(string name) => $"assets/{name}?v={typeof(Asset).Module.ModuleVersionId:N}";

    public static string MediaType(string name)
    {
        string type = Path.GetExtension(name) switch
        {
            ".js" => "text/javascript",
            ".css" => "text/css",
            _ => "image/svg+xml",
        };
        return $"{type}; charset=utf-8";
    }

    public static string Text(string name) => Loaded.GetOrAdd(name, Load);

    private static string Load(string name)
    {
        var stream = typeof(Asset).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name);
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }
}
