using System.Collections.Concurrent;

namespace Lotwise.Web;

/// <summary>The styles and scripts that are built in.</summary>
internal static class Asset
{
    private static readonly ConcurrentDictionary<string, string> Loaded = new();

    public static string Text(string name) => Loaded.GetOrAdd(name, _ =>
    {
        using var reader = new StreamReader(typeof(Asset).Assembly.GetManifestResourceStream(name) ?? throw new FileNotFoundException(name));
        return reader.ReadToEnd();
    });
}
