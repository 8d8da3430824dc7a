using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Finds the rows of groups. It takes the rows in the order in which each group follows its items.</summary>
/// <remarks>
/// A row is a group if its label counts its items, as "Pumps (2)" does, and its demand is their sum. Without a count,
/// its other numbers must be sums or averages. A group of one looks just like a second item with the same figures, so
/// it only counts in a table that has other groups.
/// </remarks>
internal sealed class GroupSearch
{
    /// <summary>One or two of an item's numbers may be the sum of its neighbours' by chance.</summary>
    private const int FewestSums = 3;

    private readonly Column[] columns;
    private readonly bool groupsLead;
    private readonly GroupEvidence leastEvidence;
    private readonly int itemColumn;
    private readonly int buyerColumn;

    /// <summary>The places of the columns of numbers. The demand is first, if there is one.</summary>
    private readonly int[] numberColumns;

    private readonly ItemSums sums;
    private readonly List<Row> items = [];

    /// <summary>The places among the <see cref="items"/> of those that are in no group.</summary>
    private readonly List<int> ungrouped = [];

    private readonly List<Row> groupsOfOne = [];
    private readonly List<Row> countedItems = [];
    private bool hasSums;
    private int uncountedGroupsOfOne;

    private GroupSearch(Column[] columns, bool groupsLead, GroupEvidence leastEvidence)
    {
        this.leastEvidence = leastEvidence;
        this.columns = columns;
        this.groupsLead = groupsLead;
        itemColumn = Column.IndexOf(columns, Fields.Item);
        buyerColumn = Column.IndexOf(columns, Fields.Buyer);
        var places = Fields.All.OfType<NumberField>().Select(field => Column.IndexOf(columns, field));
        numberColumns = [.. places.Where(index => index >= 0)];
        sums = new ItemSums(numberColumns.Length);
    }

    public HashSet<Row> Groups { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The rows that look like groups, but that nothing proves to be.</summary>
    public List<Row> Doubtful { get; } = [];

    /// <summary>The groups that are told by their numbers alone, and could be planned as items.</summary>
    public List<Row> Guesses { get; } = [];

    /// <summary>Whether a guess may just be the third of a series, such as 100, 200, 300 beside equal costs.</summary>
    public bool MayBeSeries { get; private set; }

    /// <summary>The share of the items that are in a group.</summary>
    public double GroupedShare => 1 - ((ungrouped.Count - (2.0 * uncountedGroupsOfOne)) / Math.Max(1, items.Count));

    /// <summary>Whether a group may reach beyond the rows that have been seen.</summary>
    public bool HasOpenGroup { get; set; }

    public static GroupSearch Run(List<Row> rows, Column[] columns, bool groupsLead, GroupEvidence leastEvidence)
    {
        var search = new GroupSearch(columns, groupsLead, leastEvidence);
        if (search.numberColumns.Length > 0)
        {
            foreach (var row in rows)
            {
                search.Take(row);
            }

            search.SettleGroupsOfOne();
        }

        return search;
    }

    /// <summary>The item's name or, without one, the first text that is no number. It may be empty.</summary>
    public string LabelOf(Row row)
    {
        if (row.HasValue(itemColumn))
        {
            return row.Cells[itemColumn];
        }

        int first = Array.FindIndex(row.Cells, cell => cell != "");
        return first < 0 || columns[first].Field is NumberField ? "" : row.Cells[first];
    }

    /// <summary>The number in "Pumps (2)" or "Pumps (2 items)", or 0 if there is none.</summary>
    private static int CountIn(string label)
    {
        int bracket = label.LastIndexOf('(');
        if (bracket <= 0 || !label.EndsWith(')'))
        {
            return 0;
        }

        string[] words = label[(bracket + 1)..^1].Split(' ');
        bool isCount = words is [_] or [_, "item" or "items" or "row" or "rows" or "record" or "records"];
        return isCount && int.TryParse(words[0], NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : 0;
    }

    private void Take(Row row)
    {
        string label = LabelOf(row);
        int count = CountIn(label);
        HasOpenGroup = groupsLead && count > sums.Count;
        if (IsHeading(row, label, count))
        {
            Groups.Add(row);
            return;
        }

        double[] numbers = NumbersOf(row);
        int members = label == "" || row.Problem is not null ? 0 : CountMembers(row, numbers, count);

        // Totals below their items have rules and warnings of their own.
        bool isCalledTotal = TotalLabels.IsTotal(label);
        if (members > 0 && (groupsLead || !isCalledTotal))
        {
            AddGroup(row, members);
        }
        else if (!isCalledTotal)
        {
            AddItem(row, numbers, isCounted: count > 0);
        }
    }

    private void AddGroup(Row row, int members)
    {
        if (members == 1)
        {
            groupsOfOne.Add(row);
        }
        else
        {
            Groups.Add(row);
            hasSums = true;
        }

        while (ungrouped.Count > 0 && ungrouped[^1] >= items.Count - members)
        {
            ungrouped.RemoveAt(ungrouped.Count - 1);
        }
    }

    private void AddItem(Row row, double[] numbers, bool isCounted)
    {
        ungrouped.Add(items.Count);
        items.Add(row);
        sums.Add(numbers);
        if (isCounted)
        {
            countedItems.Add(row);
        }
    }

    /// <summary>A name alone may be an item whose values were forgotten. A count or a colon shows a heading.</summary>
    private bool IsHeading(Row row, string label, int count)
    {
        int first = Array.FindIndex(row.Cells, cell => cell != "");
        bool standsAlone = label != "" && row.FilledWidth() == first + 1 && row.Problem is null;
        if (!groupsLead || !standsAlone || sums.Count == 0 || TotalLabels.IsTotal(label))
        {
            return false;
        }

        bool isBesideItems = itemColumn >= 0 && first < itemColumn && first != buyerColumn;
        bool hasColon = label.EndsWith(':') || label.Contains(": ", StringComparison.Ordinal);
        return isBesideItems || hasColon || (count > 0 && count <= sums.Count);
    }

    /// <summary>How many of the latest items a row sums up, or 0 if it is an item itself.</summary>
    private int CountMembers(Row row, double[] numbers, int count)
    {
        if (numbers[0] <= 0)
        {
            return 0;
        }

        if (count > 0 && count <= sums.Count && ItemSums.Matches(numbers[0], sums.OfLatest(count, 0)))
        {
            bool isNumberedCopy = count == 1 && CountIn(LabelOf(items[^1])) > 0;
            return isNumberedCopy ? 0 : count;
        }

        int members = sums.CountWithSum(numbers[0], 0);
        // Beside a row without demand, an item is the "sum" of that row and of any item that is equal to it.
        if (members < 2 || !sums.HasSeveralParts(members, 0))
        {
            return 0;
        }

        var evidence = Weigh(row, numbers, members);
        if (evidence < leastEvidence)
        {
            return 0;
        }

        if (evidence != GroupEvidence.Certain && !TotalLabels.IsTotal(LabelOf(row)))
        {
            Guesses.Add(row);
            MayBeSeries |= members == 2 && SharesNumber(numbers);
        }

        return members;
    }

    private bool SharesNumber(double[] numbers) =>
        numbers.Where((number, index) => number != 0 && ItemSums.Matches(number, sums.OfLatest(1, index))).Any();

    /// <summary>All numbers of a group are sums or averages. Those that its items lack tell the most.</summary>
    private GroupEvidence Weigh(Row row, double[] numbers, int members)
    {
        int tellingCount = 0;
        int averageCount = 0;
        bool lacksValue = false;
        for (int index = 0; index < numbers.Length; index++)
        {
            double sum = sums.OfLatest(members, index);
            if (!row.HasValue(numberColumns[index]))
            {
                lacksValue |= sum != 0 && columns[numberColumns[index]].Field!.IsRequired;
            }
            else if (ItemSums.Matches(numbers[index], sum))
            {
                tellingCount += sum == 0 ? 0 : 1;
            }
            else if (ItemSums.MatchesAverage(numbers[index], sum / members))
            {
                averageCount++;
                tellingCount += ItemSums.MatchesAverage(numbers[index], sums.OfLatest(1, index)) ? 0 : 1;
            }
            else
            {
                return GroupEvidence.None;
            }
        }

        // A further buyer leaves the item's values blank too.
        if (row.HasValue(buyerColumn))
        {
            return GroupEvidence.None;
        }

        if (lacksValue && averageCount == 0)
        {
            return GroupEvidence.Certain;
        }

        return tellingCount >= FewestSums ? GroupEvidence.Strong : GroupEvidence.Weak;
    }

    /// <summary>A cell that holds no usable number counts as 0. Its row is refused later.</summary>
    private double[] NumbersOf(Row row)
    {
        double[] numbers = new double[numberColumns.Length];
        for (int index = 0; index < numbers.Length; index++)
        {
            int place = numberColumns[index];
            double value = row.HasValue(place) ? columns[place].Read(row, place).Value : 0;
            bool isUsable = Math.Abs(value) <= SizeLimits.LargestAmount && (index > 0 || value > 0);
            numbers[index] = isUsable ? value : 0;
        }

        return numbers;
    }

    private void SettleGroupsOfOne()
    {
        bool coverAllItems = groupsOfOne.Count > 1 && ungrouped.Count == 0;
        if (Groups.Count == 0 && !coverAllItems)
        {
            Doubtful.AddRange(groupsOfOne);
            return;
        }

        Groups.UnionWith(groupsOfOne);
        if (hasSums)
        {
            AddUncountedGroupsOfOne();
            Doubtful.AddRange(countedItems.Intersect(ungrouped.Select(place => items[place])).Except(Groups));
        }
    }

    /// <summary>Where items stand in groups, two equal rows that are in none are an item and its group.</summary>
    private void AddUncountedGroupsOfOne()
    {
        for (int index = 1; index < ungrouped.Count; index++)
        {
            var item = items[ungrouped[index - 1]];
            var next = items[ungrouped[index]];
            bool areNeighbours = ungrouped[index] == ungrouped[index - 1] + 1 && !Groups.Contains(item);
            if (areNeighbours && !next.HasValue(buyerColumn) && Repeats(next, item))
            {
                Groups.Add(next);
                uncountedGroupsOfOne++;
            }
        }
    }

    private bool Repeats(Row group, Row item) =>
        group.HasValue(numberColumns[0])
        && Array.TrueForAll(numberColumns, place => !group.HasValue(place) || group.Cells[place] == item.Cells[place]);
}
