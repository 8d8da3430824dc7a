using Lotwise.Model;
using Lotwise.Web.Server;
using Lotwise.Workspaces;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Exchange;

namespace Lotwise.Web.WorkspaceApp.Screens;

/// <summary>Reads which orders the screen Orders asks for. <c>order-listing.js</c> writes the query.</summary>
internal static class OrderQuery
{
    private const string Open = "open";
    private const string Unscheduled = "unscheduled";

    public static OrderFilter FilterOf(Parameters parameters)
    {
        string? status = parameters.Choice("status", Open, "confirmed", "done", Unscheduled);
        return new()
        {
            From = DayOf(parameters, "from"),
            Until = DayOf(parameters, "until"),
            Kind = ChoiceOf<EventKind>(parameters.Choice("kind", "run", "shipment", "materialOrder")),
            Line = parameters["line"],
            Buyer = parameters["buyer"],
            Text = parameters["find"],
            OnlyUnscheduled = status == Unscheduled,
            Statuses = status switch
            {
                null or Unscheduled => [],
                Open => [OrderStatus.Planned, OrderStatus.Frozen],
                _ => [Enum.Parse<OrderStatus>(status, ignoreCase: true)],
            },
        };
    }

    public static OrderGrouping GroupingOf(Parameters parameters) =>
        ChoiceOf<OrderGrouping>(parameters.Choice("group", "line", "buyer", "week")) ?? OrderGrouping.None;

    public static DateOnly? DayOf(Parameters parameters, string name)
    {
        if (parameters[name] is not { } text)
        {
            return null;
        }

        Phrase problem = $"{name} is {Words.Quote(text)}.";
        return CellText.ReadDay(text)
            ?? throw WorkspaceException.Refused("invalid-date", problem, $"Enter a date such as 2027-01-04.");
    }

    private static T? ChoiceOf<T>(string? word)
        where T : struct, Enum => word is null ? null : Enum.Parse<T>(word, ignoreCase: true);
}
