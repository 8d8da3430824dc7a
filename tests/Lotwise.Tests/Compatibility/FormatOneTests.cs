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
        AssertKept(JsonElement.Parse(File.ReadAllText(saved)), ran.Json, name);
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
    internal static void AssertKept(JsonElement saved, JsonElement now, string place)
    {
        switch (saved.ValueKind)
        {
            case JsonValueKind.Object:
                Assert.All(
                    saved
                        .EnumerateObject()
                        .Where(field =>
                            field.Name
                                is not (
                                    "status"
                                    or "lower_bound"
                                    or "gap"
                                    or "message"
                                    or "warning"
                                    or "proof_scope"
                                    or "binding_limits"
                                    or "limits_cost"
                                )
                            && !Limit.All.Any(limit => field.Name == $"{limit.Field.Name}_cost")
                        ),
                    field => AssertKept(field.Value, now.GetProperty(field.Name), $"{place}.{field.Name}")
                );
                break;
            case JsonValueKind.Array:
                Assert.Equal(saved.GetArrayLength(), now.GetArrayLength());
                Assert.All(saved.EnumerateArray().Zip(now.EnumerateArray()), pair =>
                    AssertKept(pair.First, pair.Second, place)
                );
                break;
            case JsonValueKind.Number:
                Expect.Close(saved.GetDouble(), now.GetDouble(), 1e-6, place);
                break;
            default:
                Assert.Equal(saved.GetRawText(), now.GetRawText());
                break;
        }
    }
}
