using System.Runtime.CompilerServices;
using Generated;
using Generated.Models;
using Microsoft.Kiota.Abstractions.Authentication;
using Microsoft.Kiota.Bundle;

// The client knows the server's address from the document that it was generated from.
using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false });
using var adapter = new DefaultRequestAdapter(new AnonymousAuthenticationProvider(), httpClient: http);
var api = new ApiClient(adapter).Api.V1;

var axle = Item("axle", demand: 1000);
var hub = Item("hub", demand: 500);
var invalid = Item("wrong", demand: -1);

// Braglia and Zavanella's example.
var plan = await api.Solve.PostAsync(axle);
Expect(plan is { Item: "axle", Status: "optimal", TotalCost: > 2034.85 and < 2034.86, Plan.Runs.Count: 1 });

var plans = await api.Solve.List.PostAsync([axle, invalid]);
Expect(plans is [{ TotalCost: > 2034.85 and < 2034.86 }, { Item: "wrong", Status: "invalid" }]);

var schedule = await api.Schedule.PostAsync(axle, request =>
{
    request.QueryParameters.Start = "2027-01-04";
    request.QueryParameters.Until = "6 months";
    request.QueryParameters.WorkLimit = "100000";
});
Expect(schedule is { Item: "axle", Schedule.Start: "2027-01-04" } && HasRuns(schedule));

var schedules = await api.Schedule.List.PostAsync([axle, hub], request =>
{
    request.QueryParameters.Start = "2027-01-04";
    request.QueryParameters.Until = "6 months";
    request.QueryParameters.WorkLimit = "100000";
});
Expect(schedules is [{ Item: "axle" }, { Item: "hub" }] && schedules.TrueForAll(HasRuns));

Expect(await api.Compare.PostAsync(axle) is { Item: "axle", ComparisonsProp.Count: > 0 });
Expect(await api.Simulate.List.PostAsync([axle]) is [{ Item: "axle" }]);
Expect(await api.Sweep.PostAsync(axle) is [{ Influence: not null }, ..]);

var problem = await ProblemOf(api.Solve.PostAsync(invalid));
Expect(problem is { Status: 422, Diagnostics: [{ Code: "invalid-value", Fields: ["demand"] }] });

var made = await api.Workspaces.PostAsync(new() { Name = "North" });
Expect(await api.Workspaces.GetAsync() is [{ Id: "north" }, { Id: "plant" }]);

var workspace = api.Workspaces[made!.Id];
using var table = new MemoryStream(
    """
    item,demand,production_rate,setup_cost,shipment_cost,vendor_holding_cost,buyer_holding_cost
    axle,1000,3200,400,25,4,5
    """u8.ToArray()
);
var imported = await workspace.Import.PostAsync(table, request => request.QueryParameters.Start = "2027-01-04");
Expect(imported is { Start: "2027-01-04", Tables: [{ Table: "items", Added: 1 }, ..] });
Expect(await workspace.Schedule.PostAsync() is { Status: "finished", LineCount: 1 });
Expect(await workspace.Schedule.GetAsync() is { Events: [{ Item: "axle" }, ..] });
Console.WriteLine("The generated client works.");

static Scenario Item(string name, double demand) =>
    new()
    {
        Item = name,
        Line = "Press",
        Demand = new() { Double = demand },
        ProductionRate = new() { Double = 3200 },
        SetupCost = new() { Double = 400 },
        ShipmentCost = new() { Double = 25 },
        VendorHoldingCost = new() { Double = 4 },
        BuyerHoldingCost = new() { String = "5 per year" },
    };

static bool HasRuns(Result result) => result.Schedule!.Events!.Exists(each => each is { Event: "run", Quantity: > 0 });

static async Task<Problem?> ProblemOf(Task request)
{
    try
    {
        await request;
        return null;
    }
    catch (Problem problem)
    {
        return problem;
    }
}

static void Expect(bool holds, [CallerArgumentExpression(nameof(holds))] string claim = "")
{
    if (!holds)
    {
        throw new InvalidOperationException($"This does not hold: {claim}");
    }
}
