using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>
/// Passes on the warnings about a table of items. That it has no column for returns is held back until it is known
/// whether a forecast gives them.
/// </summary>
internal sealed class ItemWarnings(Action<Diagnostic> warn)
{
    private Diagnostic? noReturns;

    public void Add(Diagnostic warning)
    {
        if (warning.Code == ColumnDiagnostics.NoReturnsCode)
        {
            noReturns = warning;
        }
        else
        {
            warn(warning);
        }
    }

    /// <summary>Passes on what was held back, if it is still true.</summary>
    /// <param name="items">The items with their forecasts, or null if there are no other tables.</param>
    public void Release(ItemIndex? items)
    {
        if (noReturns is not null && (items is null || !items.Items.Any(HasReturns)))
        {
            warn(noReturns);
        }
    }

    private static bool HasReturns(ItemFacts item) =>
        item.Forecasts.Values.Any(periods => periods.Exists(period => period.Returns is not null));
}
