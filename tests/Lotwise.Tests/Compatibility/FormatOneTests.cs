using System.Text.Json;
using Lotwise.Model;
using Lotwise.Web.Server;

namespace Lotwise.Tests.Compatibility;

/// <summary>
/// Files and a link that were saved in format 1. They must never be edited: a later format adds a folder of its own.
/// </summary>
public class FormatOneTests
{
    [Theory]
    [InlineData("gearbox")]
    [InlineData("everything")]
    public void A_saved_scenario_and_its_result_still_give_the_same_figures(string name)
    {
        string saved = Saved($"{name}-result.json");
        var ran = Tool.Run(
            "solve",
            Saved($"{name}-scenario.json"),
            "--plan",
            saved,
            "--work-limit",
            "100000",
            "--format",
            "json"
        );

        Assert.Equal((0, ""), (ran.Code, ran.Errors));
        new SavedJson(MayDiffer).AssertKept(JsonElement.Parse(File.ReadAllText(saved)), ran.Json, name);
    }

    [Fact]
    public async Task A_shared_link_still_opens_whole()
    {
        using var server = WebServer.Start("http://127.0.0.1:0", [], mayMove: false, Assert.Fail);
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });
        string page = await client.GetStringAsync(
            new Uri(server.Urls[0] + "/" + (await File.ReadAllTextAsync(Saved("link.txt"))).Trim())
        );

        Expect.Says(
            page,
            "Pump &amp; co",
            "3,304.30",
            "At South",
            "Against the pinned plan",
            "data-view=\"schedule\"",
            "value=\"2027-05-01\""
        );
        Assert.DoesNotContain("takes no part", page, StringComparison.Ordinal);
    }

    private static string Saved(string name) =>
        Path.Combine(Benchmarks.Cases.Root, "tests", "Lotwise.Tests", "Compatibility", "format-1", name);

    /// <summary>A later release may add fields, prove more and word its messages otherwise.</summary>
    private static bool MayDiffer(string key)
    {
        bool isOfProof = key is "status" or "lower_bound" or "gap" or "proof_scope";
        bool isWording = key is "message" or "warning";
        bool isOfLimits =
            key is "binding_limits" or "limits_cost" || Limit.All.Any(limit => key == $"{limit.Field.Name}_cost");
        return isOfProof || isWording || isOfLimits;
    }
}
