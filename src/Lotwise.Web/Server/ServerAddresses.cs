using System.Net;
using Lotwise.Files;
using Lotwise.Model;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>Reads the addresses that the server listens on, and tells whether they stay within this computer.</summary>
internal static class ServerAddresses
{
    /// <summary>The option that gives the addresses.</summary>
    public static OptionName Option { get; } = new("--urls");

    /// <summary>The addresses in a text that has semicolons between them.</summary>
    /// <exception cref="UnreadableException">There is none, or the server should not listen on one of them.</exception>
    public static string[] Read(string urls)
    {
        string[] addresses = urls.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (addresses.Length > 0 && Array.TrueForAll(addresses, IsValid))
        {
            return addresses;
        }

        throw new UnreadableException(
            new Diagnostic("invalid-address", $"{Option} is {Words.Quote(urls)}.")
                .WithValue("text", urls)
                .WithRemedy(
                    $"Enter an address such as {WebServer.DefaultUrl}, or http://0.0.0.0:5170 for all networks."
                )
                .WithRemedy($"For https, use a proxy.")
        );
    }

    /// <summary>Whether only this computer can reach an address.</summary>
    public static bool IsLocal(string address) => IsLoopback(BindingAddress.Parse(address).Host);

    /// <summary>Whether a host name or an IP address means this computer.</summary>
    public static bool IsLoopback(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static bool IsValid(string url)
    {
        // Kestrel takes * and + for all networks, but a Uri cannot hold them.
        string spelledOut = url.Replace("//*", "//0.0.0.0", StringComparison.Ordinal)
            .Replace("//+", "//0.0.0.0", StringComparison.Ordinal);
        if (!Uri.TryCreate(spelledOut, UriKind.Absolute, out var address))
        {
            return false;
        }

        // Kestrel also takes any name that it does not know for all networks. A slip such as localhots must not pass.
        bool isKnownHost = address.Host == "localhost" || IPAddress.TryParse(address.Host, out _);
        return isKnownHost && address.Scheme == "http" && address.PathAndQuery == "/";
    }
}
