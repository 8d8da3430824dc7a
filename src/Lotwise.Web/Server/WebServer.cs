using System.Net;
using System.Net.Sockets;
using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Web.Api;
using Lotwise.Web.App;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Lotwise.Web.Server;

/// <summary>The app and the API on Kestrel. It reads no configuration, logs no request, and keeps nothing between two.</summary>
public sealed class WebServer : IDisposable
{
    public const string DefaultUrl = "http://127.0.0.1:5170";

    private const int PortsToTry = 20;

    private readonly WebApplication host;
    private readonly RequestScheduler scheduler = new(Environment.ProcessorCount);

    private WebServer(string[] urls, IReadOnlyList<string> allowedHosts, Action<string> warn)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder
            .WebHost.UseKestrelCore()
            .UseUrls(urls)
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                (kestrel.Limits.MaxRequestBodySize, kestrel.Limits.MaxConcurrentConnections) = (
                    RequestLimits.UploadBytes,
                    RequestLimits.Connections
                );
                (kestrel.Limits.MaxRequestLineSize, kestrel.Limits.RequestHeadersTimeout) = (
                    RequestLimits.UrlBytes,
                    TimeSpan.FromSeconds(10)
                );
            });
        builder.Services.AddRoutingCore().AddSingleton<IHostLifetime, NoSignals>();
        host = builder.Build();

        bool isLocal = Array.TrueForAll(urls, url => Guard.IsLoopback(BindingAddress.Parse(url).Host));
        host.Use(new Guard(isLocal, allowedHosts, warn).Pass);
        host.UseRouting();
        ApiRoutes.Map(host, scheduler);
        AppRoutes.Map(host, scheduler);
        host.StartAsync().GetAwaiter().GetResult();
        if (!isLocal)
        {
            warn(
                "listening beyond this computer. There are no accounts and no encryption: anyone who can reach it can use it. Put it behind a proxy that has both."
            );
        }
    }

    public string[] Urls => [.. host.Urls];

    /// <summary>The requests that hold or wait for a place among the heavy ones.</summary>
    public int HeavyRequests => scheduler.Taken;

    /// <param name="urls">Addresses with ; between them, or null for the default.</param>
    /// <param name="allowedHosts">Host names to accept besides loopback.</param>
    /// <param name="mayMove">Whether to try the next ports if the default one is taken.</param>
    /// <param name="warn">Takes warnings and faults.</param>
    public static WebServer Start(string? urls, IReadOnlyList<string> allowedHosts, bool mayMove, Action<string> warn)
    {
        for (int moved = 0; ; moved++)
        {
            string[] addresses = urls?.Split(
                ';',
                StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries
            ) ?? [$"http://127.0.0.1:{new Uri(DefaultUrl).Port + moved}"];
            try
            {
                return addresses.Length > 0 && Array.TrueForAll(addresses, IsAddress)
                    ? new(addresses, allowedHosts, warn)
                    : throw new UnreadableException(
                        $"--urls is {Words.Quote(urls ?? "")}. Enter an address such as {DefaultUrl}, or http://0.0.0.0:5170 for all networks. For https, use a proxy."
                    );
            }
            catch (Exception error) when (error is IOException or SocketException or InvalidOperationException)
            {
                if (urls is not null || !mayMove || moved == PortsToTry)
                {
                    throw new UnreadableException(
                        $"Cannot listen on {string.Join(';', addresses)}. {error.Message} Choose another address with --urls."
                    );
                }
            }
        }
    }

    public void Dispose()
    {
        host.StopAsync(TimeSpan.FromMilliseconds(300)).GetAwaiter().GetResult();
        ((IDisposable)host).Dispose();
        scheduler.Dispose();
    }

    /// <summary>Kestrel takes any name that it does not know for all networks, so a slip such as localhots must not pass.</summary>
    private static bool IsAddress(string url) =>
        Uri.TryCreate(
            url.Replace("//*", "//0.0.0.0", StringComparison.Ordinal)
                .Replace("//+", "//0.0.0.0", StringComparison.Ordinal),
            UriKind.Absolute,
            out var address
        )
        && address is { Scheme: "http", PathAndQuery: "/" }
        && (address.Host == "localhost" || IPAddress.TryParse(address.Host, out _));

    /// <summary>The command line handles Ctrl+C itself.</summary>
    private sealed class NoSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
