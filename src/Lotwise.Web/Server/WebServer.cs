using System.Net.Sockets;
using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Web.Api;
using Lotwise.Web.Api.Stored;
using Lotwise.Web.App;
using Lotwise.Web.WorkspaceApp;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Lotwise.Web.Server;

/// <summary>
/// Serves the app and the API on Kestrel. It reads no configuration and logs no request. Only the routes of workspaces
/// keep anything from one request to the next.
/// </summary>
public sealed class WebServer : IDisposable
{
    /// <summary>Where it listens unless it is told otherwise.</summary>
    public const string DefaultUrl = "http://127.0.0.1:5170";

    /// <summary>How many of the ports after the default one are tried, if that is taken.</summary>
    private const int FurtherPorts = 20;

    /// <summary>How long requests get to finish when the server stops.</summary>
    private const int GraceMilliseconds = 300;

    private readonly WebApplication host;
    private readonly RequestScheduler scheduler;

    private WebServer(WebApplication host, RequestScheduler scheduler)
    {
        this.host = host;
        this.scheduler = scheduler;
    }

    /// <summary>The addresses that it listens on.</summary>
    public string[] Urls => [.. host.Urls];

    /// <summary>The heavy requests that are at work, or wait for their turn.</summary>
    internal int HeavyRequests => scheduler.HeavyRequests;

    /// <summary>The memory that large bodies hold.</summary>
    internal BodyMemory BodyMemory => scheduler.Memory;

    /// <summary>All the routes that it answers.</summary>
    internal IEnumerable<RouteEndpoint> Routes =>
        ((IEndpointRouteBuilder)host).DataSources.SelectMany(source => source.Endpoints).OfType<RouteEndpoint>();

    /// <summary>Starts a server, which runs until it is disposed of.</summary>
    /// <param name="urls">Addresses with ; between them, or null for the default.</param>
    /// <param name="allowedHosts">Host names to accept besides loopback.</param>
    /// <param name="mayMove">Whether to try the next ports if the default one is taken.</param>
    /// <param name="warn">Takes warnings and faults.</param>
    /// <param name="workspaces">The workspaces to serve, or null for none. The caller closes them.</param>
    /// <exception cref="UnreadableException">An address is wrong, or cannot be listened on.</exception>
    public static WebServer Start(
        string? urls,
        IReadOnlyList<string> allowedHosts,
        bool mayMove,
        Action<string> warn,
        ServedWorkspaces? workspaces = null
    )
    {
        int lastOffset = urls is null && mayMove ? FurtherPorts : 0;
        for (int offset = 0; ; offset++)
        {
            string[] addresses = ServerAddresses.Read(urls ?? DefaultUrlMovedBy(offset));
            try
            {
                return Listen(addresses, allowedHosts, warn, workspaces);
            }
            catch (Exception error) when (error is IOException or SocketException or InvalidOperationException)
            {
                if (offset == lastOffset)
                {
                    throw new UnreadableException(CannotListen(addresses, error));
                }
            }
        }
    }

    /// <summary>Stops the server.</summary>
    public void Dispose()
    {
        host.StopAsync(TimeSpan.FromMilliseconds(GraceMilliseconds)).GetAwaiter().GetResult();
        ((IDisposable)host).Dispose();
        scheduler.Dispose();
    }

    private static string DefaultUrlMovedBy(int ports)
    {
        var usual = new Uri(DefaultUrl);
        return $"http://{usual.Host}:{usual.Port + ports}";
    }

    private static WebServer Listen(
        string[] addresses,
        IReadOnlyList<string> allowedHosts,
        Action<string> warn,
        ServedWorkspaces? workspaces
    )
    {
        var host = BuildHost(addresses);
        var scheduler = new RequestScheduler(Environment.ProcessorCount);
        bool isLocal = Array.TrueForAll(addresses, ServerAddresses.IsLocal);

        host.Use(new ProblemMiddleware(warn).Invoke);
        host.Use(new SecurityMiddleware(isLocal, allowedHosts).Invoke);
        host.UseRouting();
        ApiRoutes.Map(host, scheduler);
        AppRoutes.Map(host, scheduler, hasWorkspaces: workspaces is not null);
        if (workspaces is not null)
        {
            WorkspaceApi.Map(host, scheduler, workspaces);
            WorkspaceRoutes.Map(new ScreenRoutes(host, scheduler, workspaces));
        }

        host.StartAsync().GetAwaiter().GetResult();

        if (!isLocal)
        {
            warn(
                "listening beyond this computer. There are no accounts and no encryption: "
                    + "anyone who can reach it can read and change your plants. Put it behind a proxy that has both."
            );
        }

        return new WebServer(host, scheduler);
    }

    private static WebApplication BuildHost(string[] addresses)
    {
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().UseUrls(addresses).ConfigureKestrel(Configure);
        builder.Services.AddRoutingCore();
        builder.Services.AddSingleton<IHostLifetime, LifetimeWithoutSignals>();
        return builder.Build();
    }

    private static void Configure(KestrelServerOptions kestrel)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = RequestLimits.UploadBytes;
        kestrel.Limits.MaxConcurrentConnections = RequestLimits.Connections;
        kestrel.Limits.MaxRequestLineSize = RequestLimits.UrlBytes;
        kestrel.Limits.RequestHeadersTimeout = TimeSpan.FromSeconds(RequestLimits.HeaderSeconds);
    }

    private static Diagnostic CannotListen(string[] addresses, Exception error) =>
        new Diagnostic("cannot-listen", $"Cannot listen on {string.Join(';', addresses)}. {error.Message}")
            .WithValue("addresses", addresses)
            .WithRemedy($"Choose another address with {ServerAddresses.Option}.");

    /// <summary>Keeps the host from handling Ctrl+C, which the command line does itself.</summary>
    private sealed class LifetimeWithoutSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
