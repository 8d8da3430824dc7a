using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>One item, and what the other tables of its plant say about it.</summary>
/// <param name="name">Its name; empty if it has none.</param>
/// <param name="line">Its line; empty if it has none.</param>
/// <param name="buyers">The names of its buyers. That of a single one may be empty.</param>
internal sealed class ItemFacts(string name, string line, string[] buyers)
{
    /// <summary>A table with one fault in every row would otherwise bury the other messages.</summary>
    private const int MostProblems = 3;

    public string Name => name;

    public string Line => line;

    public bool HasSeveralBuyers => buyers.Length > 1;

    /// <summary>Another row of the items that has the same name, if there is one.</summary>
    public int? OtherRow { get; set; }

    /// <summary>
    /// Its forecasts by buyer. That of a single buyer, and returns from any buyer, have an empty key.
    /// </summary>
    public Dictionary<string, List<ForecastPeriod>> Forecasts { get; } = [];

    public List<FirmEvent> FirmEvents { get; } = [];

    public List<ScheduledEvent> PreviousEvents { get; } = [];

    /// <summary>The first of the reasons why it cannot be scheduled.</summary>
    public List<Diagnostic> Problems { get; } = [];

    /// <summary>Whether further problems would not be shown, so that its other rows need not be read.</summary>
    public bool HasEnoughProblems => Problems.Count >= MostProblems;

    public void Refuse(Diagnostic problem)
    {
        if (!HasEnoughProblems && !Problems.Contains(problem))
        {
            Problems.Add(problem);
        }
    }

    /// <summary>Whether a name is that of one of its buyers. A single buyer without a name answers to any.</summary>
    public bool HasBuyer(string buyer) => buyers is [""] || buyers.Contains(buyer, SameLabel.Comparer);

    /// <summary>The buyer that a row names, as the items spell it. It is null if the item has only one.</summary>
    /// <exception cref="UnreadableException">The item has no such buyer, or the row names none of several.</exception>
    public string? FindBuyer(string buyer)
    {
        if (!HasSeveralBuyers && (buyer == "" || HasBuyer(buyer)))
        {
            return null;
        }

        string? exact = Array.Find(buyers, each => each == buyer);
        string? found = exact ?? Array.Find(buyers, each => SameLabel.Comparer.Equals(each, buyer));
        return found ?? throw new UnreadableException(buyer == "" ? MissingBuyer() : UnknownBuyer(buyer));
    }

    private Diagnostic MissingBuyer() =>
        new Diagnostic("missing-buyer", $"the row names no buyer, but the item has several.").WithRemedy(
            $"Say in a column called buyer whose it is. The item has {Headers.Quoted(buyers)}."
        );

    private Diagnostic UnknownBuyer(string buyer) =>
        new Diagnostic("unknown-buyer", $"buyer is {Words.Quote(buyer)}, who is not a buyer of this item.")
            .WithValue("value", buyer)
            .WithRemedy($"The item has {Headers.Quoted(buyers)}.");
}
