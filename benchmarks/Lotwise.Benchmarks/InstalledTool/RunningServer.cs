using System.Diagnostics;

namespace Lotwise.Benchmarks.InstalledTool;

/// <summary>The server of an installed tool, on a free port of loopback, with a client for it.</summary>
internal sealed class RunningServer : IDisposable
{
    private RunningServer(Process process, Uri address)
    {
        Process = process;
        Client = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = address };
    }

    public Process Process { get; }

    public HttpClient Client { get; }

    public static async Task<RunningServer> Start(string tool, string dataFolder)
    {
        // With port 0 the server takes a free port. The first line that it prints ends with its address.
        string[] arguments = ["serve", "--urls", "http://127.0.0.1:0", "--data", dataFolder];
        var process = Process.Start(new ProcessStartInfo(tool, arguments) { RedirectStandardOutput = true })!;
        string? firstLine = await process.StandardOutput.ReadLineAsync();
        return new(process, new Uri(firstLine!.Split(' ')[^1]));
    }

    public void Dispose()
    {
        Client.Dispose();
        Process.Kill();
        Process.WaitForExit();
        Process.Dispose();
    }
}
