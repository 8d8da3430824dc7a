namespace Lotwise.Files.Reading;

/// <summary>Decides whether rows that only add up are groups, or items whose numbers do so by chance.</summary>
/// <remarks>An export puts all its items in groups. Chance leaves most of them outside.</remarks>
internal static class GroupChoice
{
    /// <summary>Some items of an export may seem to be in no group, because a sum was rounded or edited.</summary>
    private const double LeastGroupedShare = 0.75;

    /// <summary>From this share on, the items outside may belong to a group that has not been read in full.</summary>
    private const double ShareOfOpenGroups = 0.5;

    /// <summary>An export puts all rows of groups on the same side of their items.</summary>
    public static GroupSearch Of(List<Row> rows, Column[] columns)
    {
        var above = OnOneSide([.. Enumerable.Reverse(rows)], columns, groupsLead: true);
        var below = OnOneSide(rows, columns, groupsLead: false);
        if (below.Groups.Count != above.Groups.Count)
        {
            return below.Groups.Count > above.Groups.Count ? below : above;
        }

        above.HasOpenGroup |= below.HasOpenGroup;
        return above.Groups.Count == 0 && below.Doubtful.Count > above.Doubtful.Count ? below : above;
    }

    private static GroupSearch OnOneSide(List<Row> rows, Column[] columns, bool groupsLead)
    {
        var strong = GroupSearch.Run(rows, columns, groupsLead, GroupEvidence.Strong);
        if (strong.GroupedShare == 1 && IsBorneOut(strong))
        {
            return strong;
        }

        var weak = GroupSearch.Run(rows, columns, groupsLead, GroupEvidence.Weak);
        bool explainsAll = weak.GroupedShare == 1 && weak.Guesses.Count > 1;
        if (explainsAll && strong.Guesses.Exists(weak.Groups.Contains))
        {
            return weak;
        }

        var chosen = strong;
        if (!IsBorneOut(strong))
        {
            chosen = GroupSearch.Run(rows, columns, groupsLead, GroupEvidence.Certain);
            chosen.HasOpenGroup |= strong.GroupedShare >= ShareOfOpenGroups;
        }

        var suspects = explainsAll ? weak.Guesses : strong.Guesses;
        chosen.Doubtful.AddRange([.. suspects.Except(chosen.Groups).Except(chosen.Doubtful)]);
        return chosen;
    }

    private static bool IsBorneOut(GroupSearch search)
    {
        if (search.Guesses.Count == 0)
        {
            return true;
        }

        if (search.Groups.Count > 1)
        {
            return search.GroupedShare >= LeastGroupedShare;
        }

        return search.GroupedShare == 1 && !search.MayBeSeries;
    }
}
