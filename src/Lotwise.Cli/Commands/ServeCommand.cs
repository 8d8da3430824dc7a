using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using Lotwise.Cli.Options;
using Lotwise.Web.Server;

namespace Lotwise.Cli.Commands;

internal sealed class ServeCommand : ToolCommand
{
    private readonly Option<string?> urls;
    private readonly Option<string[]> hosts;
    private readonly Option<bool> open;

    public ServeCommand()
        : base("serve", "Starts the web app and the HTTP API.")
    {
        urls = this.Text(
            "--urls",
            "URLS",
            $"Where to listen, with ; between addresses. The default is ASPNETCORE_URLS, or else {WebServer.DefaultUrl}."
        );
        hosts = this.Texts("--allow-host", "NAME", "A host name under which a proxy offers this server. Repeatable.");
        open = this.Flag("--open", "Opens the app in the browser. If the default port is taken, it takes the next.");
    }

    public override int Run(Call call)
    {
        string? given = call.Get(urls) ?? Environment.GetEnvironmentVariable("ASPNETCORE_URLS");
        using var server = WebServer.Start(
            string.IsNullOrEmpty(given) ? null : given,
            call.Get(hosts) ?? [],
            mayMove: call.Get(open),
            call.Warn
        );
        call.Terminal.OpenOutput()
            .Write(
                Encoding.UTF8.GetBytes(
                    string.Concat(server.Urls.Select(url => $"Now listening on: {url}\n"))
                        + "Open that address in a browser. Ctrl+C stops Lotwise.\n"
                )
            );
        if (call.Get(open))
        {
            OpenBrowser(server.Urls[0], call);
        }

        call.Cancellation.WaitHandle.WaitOne();
        return ExitCode.AllPlanned;
    }

    private static void OpenBrowser(string url, Call call)
    {
        try
        {
            Process
                .Start(
                    new ProcessStartInfo(
                        url.Replace("0.0.0.0", "127.0.0.1", StringComparison.Ordinal)
                            .Replace("[::]", "127.0.0.1", StringComparison.Ordinal)
                    )
                    {
                        UseShellExecute = true,
                    }
                )
                ?.Dispose();
        }
        catch (Win32Exception)
        {
            call.Warn("no browser could be started. Open the address yourself.");
        }
    }
}
