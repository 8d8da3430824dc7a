using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>What can be wrong with the keys or the structure of a JSON scenario.</summary>
internal static class JsonScenarioDiagnostics
{
    private const string ScenarioExample = """{"demand": 2000, ...}""";
    private const string BuyersExample = """[{"name": "A", "demand": 600}]""";

    public static Diagnostic NotAnObject(string json) =>
        new Diagnostic("not-a-scenario", $"{Words.Quote(json)} is not a scenario.").WithRemedy(
            $"Write an object such as {ScenarioExample}."
        );

    public static Diagnostic IsAResult()
    {
        var advice = new CommandAdvice(
            $" To price its plan, give a scenario and pass this file to {SavedPlans.Option}."
        );
        return new("result-as-scenario", $"This is a result, not a scenario.{advice}");
    }

    public static Diagnostic InvalidBuyerList() =>
        new("invalid-buyer-list", $"buyers must be one list of one buyer or more, such as {BuyersExample}.");

    public static Diagnostic DemandIsNotTheTotal(string stated, double total)
    {
        Phrase sum = $"the buyers' demands add up to {Words.Exact(total)}";
        return new Diagnostic("demand-is-not-the-total", $"{Fields.Demand} is {Words.Quote(stated)}, but {sum}.")
            .About(Fields.Demand)
            .WithValue("value", stated)
            .WithValue("total", total)
            .WithRemedy($"Leave it out: each buyer has its own.");
    }

    public static Diagnostic DemandBesideForecasts() =>
        new Diagnostic(
            "demand-beside-forecasts",
            $"{Fields.Demand} is given for the item, but comes from its buyers and their forecasts."
        )
            .About(Fields.Demand)
            .WithRemedy($"Leave it out: each buyer has its own.");

    public static Diagnostic NotPerBuyer(Field field) =>
        new Diagnostic("field-not-per-buyer", $"{field} is one value for all buyers.")
            .About(field)
            .WithRemedy($"Move it out of the list of buyers.");

    public static Diagnostic GivenTwice(Field field) =>
        new Diagnostic("field-given-twice", $"{field} is given twice.").About(field).WithRemedy($"Remove one.");
}
