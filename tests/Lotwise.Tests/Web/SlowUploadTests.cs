using System.Net;
using System.Text;
using Lotwise.Web.Server;
using static Lotwise.Tests.Web.RunningServer;

namespace Lotwise.Tests.Web;

/// <summary>Bodies that take their time hold no place for heavy work, and only so much memory.</summary>
public sealed class SlowUploadTests : IDisposable
{
    /// <summary>A scenario that is too large for a light request.</summary>
    private static readonly byte[] Large = Encoding.UTF8.GetBytes(Gearbox.PadRight(4 * RequestLimits.LightBytes));

    private readonly RunningServer api = new();
    private readonly TaskCompletionSource goOn = new();

    public void Dispose() => api.Dispose();

    [Fact]
    public async Task Heavy_work_goes_on_while_uploads_arrive()
    {
        int slots = Environment.ProcessorCount;
        var uploads = Enumerable.Range(0, slots).Select(_ => Post(new HaltingContent(goOn.Task))).ToArray();
        await WaitUntil(() => api.Server.BodyMemory.Bytes >= (long)slots * (Large.Length - 1));

        Assert.Equal(0, api.Server.HeavyRequests);
        using var heavy = await api.Post("solve?format=xlsx", Gearbox);
        goOn.SetResult();
        var answers = await Task.WhenAll(uploads);

        Assert.Equal(HttpStatusCode.OK, heavy.StatusCode);
        Assert.All(answers, answer => Assert.Equal(HttpStatusCode.OK, answer.StatusCode));
        Assert.Equal(0, api.Server.BodyMemory.Bytes);
    }

    [Fact]
    public async Task An_upload_that_is_dropped_gives_its_memory_back()
    {
        var upload = Post(new HaltingContent(goOn.Task));
        await WaitUntil(() => api.Server.BodyMemory.Bytes > 0);

        goOn.SetException(new IOException("The network is gone."));

        await Assert.ThrowsAsync<HttpRequestException>(() => upload);
        await WaitUntil(() => api.Server.BodyMemory.Bytes == 0);
    }

    [Fact]
    public async Task With_the_memory_taken_only_large_bodies_are_turned_away()
    {
        long all = (long)Environment.ProcessorCount * RequestLimits.BodyBytesPerCore;
        Assert.True(api.Server.BodyMemory.TryTake(all));

        using var large = await Post(new ByteArrayContent(Large));
        using var small = await api.Post("solve?format=xlsx", Gearbox);

        Assert.Equal(HttpStatusCode.TooManyRequests, large.StatusCode);
        Assert.Equal(HttpStatusCode.OK, small.StatusCode);
        Assert.Equal(all, api.Server.BodyMemory.Bytes);
    }

    /// <summary>Gives up well before the server's own time limit would end the requests.</summary>
    private static async Task WaitUntil(Func<bool> holds)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(RequestLimits.Seconds / 2));
        while (!holds())
        {
            await Task.Delay(TimeSpan.FromMilliseconds(10), timeout.Token);
        }
    }

    private Task<HttpResponseMessage> Post(HttpContent body) => api.Client.PostAsync("api/v1/solve", body);

    /// <summary>The large scenario, whose last byte waits for a task.</summary>
    private sealed class HaltingContent(Task goOn) : HttpContent
    {
        protected override async Task SerializeToStreamAsync(Stream stream, TransportContext? context)
        {
            await stream.WriteAsync(Large.AsMemory(..^1));
            await stream.FlushAsync();
            await goOn;
            await stream.WriteAsync(Large.AsMemory(^1..));
        }

        protected override bool TryComputeLength(out long length)
        {
            length = Large.Length;
            return true;
        }
    }
}
