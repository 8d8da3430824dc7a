using System.Text.RegularExpressions;
using static Lotwise.Tests.Support.Tool;

namespace Lotwise.BrowserTests;

/// <summary>Walks through the app's screens, and finds no name on them that only a programmer would know.</summary>
public sealed partial class PlannerVocabularyTests(Chromium chromium) : AppTestBase(chromium)
{
    private const string Forward =
        "demand=2000&shipment_cost=100&buyer_holding_cost=4&production_rate=4000&setup_cost=200&vendor_holding_cost=3";

    private const string ClosedLoop =
        Forward
        + "&material_order_cost=200&material_holding_cost=2"
        + "&returns=800&remanufacturing_rate=2000&remanufacturing_setup_cost=250&returns_holding_cost=1";

    private const string SecondBuyer = "&demand_2=700&shipment_cost_2=50&buyer_holding_cost_2=5";

    /// <summary>
    /// Gives all text that the page may show, its help, its lists and its charts' hover texts included. It leaves out
    /// the box in which a sequence is typed, which has to explain its letters.
    /// </summary>
    private const string AllText = """
        () => {
          const texts = [];
          const page = document.body.cloneNode(true);
          page.append(page.querySelector("template").content);
          page.querySelector("#fix_sequence").closest(".field").remove();
          for (const chart of page.querySelectorAll("script")) {
            JSON.parse(chart.textContent, (_, value) => typeof value === "string" && texts.push(value));
            chart.remove();
          }

          // What has been drawn of a chart is in its JSON too.
          page.querySelectorAll(".plot, #js-plotly-tester").forEach((plot) => plot.remove());
          const walker = document.createTreeWalker(page, NodeFilter.SHOW_TEXT);
          while (walker.nextNode()) {
            texts.push(walker.currentNode.textContent);
          }

          return texts;
        }
        """;

    private static readonly string[] Views = ["plan", "compare", "sweep", "simulate", "schedule"];

    [Theory]
    [InlineData(ClosedLoop + "&fix_sequence=RM&max_buyer_stock=400&pack_size=20&buyer_stock_on_hand=900")]
    [InlineData(ClosedLoop + "&idle_time=anywhere&max_runs=3&max_buyer_stock=400")]
    [InlineData(
        ClosedLoop + "&remanufacture=best&new_unit_cost=9&remanufactured_unit_cost=8&emissions_per_shipment=40"
    )]
    [InlineData(Forward + "&buyer_stock_on_hand=0&transit_time=0.2&max_buyer_stock=300")]
    [InlineData(Forward + SecondBuyer + "&demand_sd=100&fill_rate=0.95&carbon_price=1&fix_new_batches=2")]
    public async Task No_view_of_a_plan_shows_a_code_name(string link)
    {
        List<string> found = [];
        foreach (string view in Views)
        {
            await Page.GotoAsync($"{Address}/?{link}&view={view}&cycles=200&until=2+months");
            await Expect(Page.Locator($"#results[data-shows={view}]")).ToBeVisibleAsync();
            found.AddRange(await TextsWithCodeNames());
        }

        ExpectNone(found);
    }

    [Theory]
    [InlineData("vary=setup_cost&values=50,200,800")]
    [InlineData("vary=returns&values=10%25,50%25&vary2=max_buyer_stock&values2=300,900")]
    public async Task No_sweep_shows_a_code_name(string controls)
    {
        await Page.GotoAsync($"{Address}/?{ClosedLoop}&view=sweep&{controls}");
        await Expect(Page.Locator("[data-name=sweep-1]")).ToBeVisibleAsync();

        ExpectNone(await TextsWithCodeNames());
    }

    [Theory]
    [InlineData("&max_buyer_stock=lots", "max_buyer_stock", "Max buyer stock is 'lots'")]
    [InlineData("&returns=500", "remanufacturing_rate", "Remanufacturing rate is missing")]
    [InlineData("&min_shipment=500&max_shipment=100", "min_shipment", "Max shipment")]
    [InlineData("&production_rate=1000", "production_rate", "Production rate")]
    [InlineData("&shipment_cost=0", "shipment_cost", "Shipment cost is 0")]
    [InlineData("&fix_new_batches=2&fix_sequence=MMM", "fix_new_batches", "Today's new batches")]
    [InlineData("&demand_2=700&shipment_cost_2=50", "buyer_holding_cost_2", "Buyer holding cost of buyer")]
    [InlineData("&view=sweep&vary=setup_cost&values=few", "values", "'few' is not a number")]
    [InlineData("&view=sweep&vary=demand&vary2=max_buyer_stock", "values2", "Max buyer stock is not given")]
    [InlineData("&view=sweep&vary=setup_cost&vary2=setup_cost", "vary2", "Setup cost is varied twice")]
    [InlineData("&view=simulate&cycles=3", "cycles", "Cycles is '3'")]
    [InlineData("&view=schedule&working_days=never", "working_days", "Working days")]
    [InlineData("&view=schedule&transit_time=50", "transit_time", "Transit time")]
    public async Task An_error_stands_at_its_box_in_the_words_of_the_form(string change, string box, string words)
    {
        await Page.GotoAsync($"{Address}/?{Forward}{change}");

        await Expect(Page.Locator($"#{box}-error")).ToContainTextAsync(words);
        ExpectNone(await TextsWithCodeNames());
    }

    [Theory]
    [InlineData("catalogue.csv")]
    [InlineData("buyers.csv")]
    public async Task No_catalogue_shows_a_code_name(string example)
    {
        await Page.SetInputFilesAsync("#file", Example(example));
        await Expect(Page.Locator(".listing")).ToBeVisibleAsync();

        ExpectNone(await TextsWithCodeNames());
    }

    [Fact]
    public async Task No_item_that_needs_attention_shows_a_code_name()
    {
        string[] rows =
        [
            $"{Tool.Header},max_buyer_stock,carbon_price,remark",
            $"tight,{Values},20,,",
            $"odd,{Values},,5,",
            "slow,1000,900,400,25,4,5,,,",
            "bad,1000,3200,x,,4,5,,,",
        ];
        await OpenTab("Spreadsheet");
        await Page.FillAsync("#paste", string.Join('\n', rows));
        await Expect(Page.Locator(".attention li")).ToHaveCountAsync(4);

        ExpectNone(await TextsWithCodeNames());
    }

    [Fact]
    public async Task A_sequence_is_spelt_out()
    {
        await Page.GotoAsync($"{Address}/?{Forward}&view=plan");

        await Expect(Page.Locator("#results .tiles")).ToContainTextAsync(new Regex(@"Sequence\s+\d+ new batches"));
    }

    private static void ExpectNone(List<string> texts) =>
        Assert.True(texts.Count == 0, $"These have code names:\n{string.Join('\n', texts.Distinct())}");

    /// <summary>
    /// A name with an underscore, an option, a command, or a sequence in letters such as RRM, M-R or 12M. A sequence in
    /// quotes is what the planner has typed.
    /// </summary>
    [GeneratedRegex(@"[a-z]_|--[a-z]|'lotwise |(?<!')\b[MR][MR-]*[MR]\b|\b\d+[MR]\b")]
    private static partial Regex CodeName();

    /// <summary>The headers of an upload are the planner's own text, so they are left out.</summary>
    private async Task<List<string>> TextsWithCodeNames()
    {
        string[] texts = await Page.EvaluateAsync<string[]>(AllText);
        var headers = await Page.Locator("#columns tbody tr")
            .EvaluateAllAsync<string[]>("rows => rows.map(row => row.dataset.header)");
        return [.. texts.Select(text => text.Trim()).Except(headers).Where(text => CodeName().IsMatch(text))];
    }
}
