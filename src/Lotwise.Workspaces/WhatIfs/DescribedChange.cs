using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Plans;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>A change in plain words. It stands for all rows that were changed in the same way.</summary>
/// <param name="Subject">What was changed, such as "Forecast".</param>
/// <param name="Owners">The items or the lines for which it was. A change of the whole plant has none.</param>
/// <param name="How">Such as "20% more".</param>
public sealed record DescribedChange(string Subject, IReadOnlyList<string> Owners, Sentence How)
{
    internal static List<DescribedChange> Of(IEnumerable<RowChange> changes)
    {
        var alike = changes.SelectMany(ChangeWords.Of).GroupBy(change => $"{change.Subject}\n{change.How}");
        return [.. alike.Select(Join)];
    }

    private static DescribedChange Join(IEnumerable<DescribedChange> alike) =>
        alike.First() with
        {
            Owners = [.. alike.SelectMany(change => change.Owners).Distinct()],
        };
}
