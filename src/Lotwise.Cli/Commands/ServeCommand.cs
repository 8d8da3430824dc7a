using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Lotwise.Cli.Options;
using Lotwise.Files;
using Lotwise.Web.Server;
using Lotwise.Web.WorkspaceApp;
using Lotwise.Workspaces;

namespace Lotwise.Cli.Commands;

/// <summary><c>lotwise serve</c> runs the <see cref="WebServer"/> until it is stopped.</summary>
internal sealed class ServeCommand : ToolCommand
{
    private readonly Option<string?> urls;
    private readonly Option<string[]> allowedHosts;
    private readonly Option<bool> open;
    private readonly Option<string?> data;

    public ServeCommand()
        : base("serve", "Starts the web app and the HTTP API.")
    {
        urls = this.AddText(
            "--urls",
            "URLS",
            "Where to listen, with ; between addresses. "
                + $"The default is ASPNETCORE_URLS, or else {WebServer.DefaultUrl}."
        );
        allowedHosts = this.AddRepeatable(
            "--allow-host",
            "NAME",
            "A host name under which a proxy offers this server. Repeatable."
        );
        data = this.AddText(
            "--data",
            "FOLDER",
            $"Where workspaces are kept. The default is {WorkspaceFolder.Variable}, or else your data folder."
        );
        open = this.AddFlag("--open", "Opens the app in the browser. If the default port is taken, it takes the next.");
    }

    public override int Run(Invocation invocation)
    {
        bool opensBrowser = invocation.Get(open);
        using var workspaces = OpenWorkspaces(invocation);
        workspaces?.WarmUp();
        using var server = WebServer.Start(
            GetUrls(invocation),
            invocation.GetAll(allowedHosts),
            mayMove: opensBrowser,
            invocation.Warn,
            workspaces
        );
        ShowAddresses(server, workspaces, invocation.Terminal);
        if (opensBrowser)
        {
            OpenBrowser(server.Urls[0], invocation);
        }

        invocation.Cancellation.WaitHandle.WaitOne();
        return ExitCode.AllPlanned;
    }

    private static void ShowAddresses(WebServer server, ServedWorkspaces? workspaces, Terminal terminal)
    {
        string addresses = string.Concat(server.Urls.Select(url => $"Now listening on: {url}\n"));
        string folder = workspaces is null ? "" : $"Workspaces are kept in {workspaces.Folder.Location}\n";
        string text = addresses + folder + "Open that address in a browser. Ctrl+C stops Lotwise.\n";
        terminal.OpenResults().Write(Encoding.UTF8.GetBytes(text));
    }

    private static void OpenBrowser(string url, Invocation invocation)
    {
        // A server can listen on "all networks", but a browser cannot go there.
        string localUrl = url.Replace("0.0.0.0", "127.0.0.1", StringComparison.Ordinal)
            .Replace("[::]", "127.0.0.1", StringComparison.Ordinal);
        try
        {
            using var browser = Process.Start(new ProcessStartInfo(localUrl) { UseShellExecute = true });
        }
        catch (Win32Exception)
        {
            invocation.Warn("no browser could be started. Open the address yourself.");
        }
    }

    /// <summary>Where the usual folder cannot be used, the calculator and the API are still served.</summary>
    private ServedWorkspaces? OpenWorkspaces(Invocation invocation)
    {
        const string Advice = "Only the calculator and the API are served. For workspaces, give --data FOLDER.";
        string? named = invocation.Get(data);
        if ((named ?? WorkspaceFolder.UsualLocation) is not { } location)
        {
            invocation.Warn($"you have no data folder. {Advice}");
            return null;
        }

        try
        {
            return new(WorkspaceFolder.Open(location), new SolveOptions(), invocation.Warn);
        }
        catch (WorkspaceException error) when (named is null)
        {
            invocation.Warn($"{error.Diagnostic.Problem} {Advice}");
            return null;
        }
        catch (WorkspaceException error)
        {
            throw new UnreadableException(error.Diagnostic);
        }
    }

    /// <summary>The addresses to listen on, or null for the default.</summary>
    private string? GetUrls(Invocation invocation)
    {
        string? given = invocation.Get(urls) ?? Environment.GetEnvironmentVariable("ASPNETCORE_URLS");
        return string.IsNullOrEmpty(given) ? null : given;
    }
}
