using Lotwise.Files;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Which orders are wanted. An order must meet all that is given.</summary>
public sealed record OrderFilter
{
    /// <summary>The first <see cref="Order.Day"/>.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last <see cref="Order.Day"/>, which counts too.</summary>
    public DateOnly? Until { get; init; }

    public EventKind? Kind { get; init; }

    /// <summary>The name of a line, in any case and spacing. An item that names no line is its own.</summary>
    public string? Line { get; init; }

    /// <summary>The name of a buyer, in any case and spacing. Only shipments have one.</summary>
    public string? Buyer { get; init; }

    /// <summary>An order must have one of these. Without any, it may have any.</summary>
    public IReadOnlyList<OrderStatus> Statuses { get; init; } = [];

    /// <summary>A part of the item's name or description, or of the line's or the buyer's name.</summary>
    public string? Text { get; init; }

    /// <summary>Whether only the firm events that no schedule holds are wanted.</summary>
    public bool OnlyUnscheduled { get; init; }

    public bool Matches(Order order) =>
        IsWithinDays(order.Day)
        && (Kind is null || Kind == order.Event.Kind)
        && (!OnlyUnscheduled || order.IsUnscheduled)
        && HasStatus(order)
        && HasText(order)
        && IsNamed(Line, order.Line ?? order.Item)
        && IsNamed(Buyer, order.Buyer);

    private static bool IsNamed(string? wanted, string? name) =>
        wanted is null || (name is not null && SameLabel.Comparer.Equals(wanted, name));

    private bool IsWithinDays(DateOnly day) => (From is null || day >= From) && (Until is null || day <= Until);

    private bool HasStatus(Order order) =>
        Statuses.Count == 0 || (order.Status is { } status && Statuses.Contains(status));

    private bool HasText(Order order)
    {
        if (Text is null)
        {
            return true;
        }

        string?[] names = [order.Item, order.Description, order.Line, order.Buyer];
        return names.Any(name => name?.Contains(Text, StringComparison.OrdinalIgnoreCase) == true);
    }
}
