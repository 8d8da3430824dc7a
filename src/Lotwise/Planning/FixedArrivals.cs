using Lotwise.Model;
using Lotwise.Searches;
using Lotwise.Searches.Counts;

namespace Lotwise.Planning;

/// <summary>What <c>fix_material_before</c> asks of a sequence and its counts.</summary>
internal sealed class FixedArrivals(int[] before)
{
    public int[] Before => before;

    /// <summary>The lengths of a single run that they split into equal orders.</summary>
    public CountRange EvenRun
    {
        get
        {
            int size = before.Length > 1 ? before[1] - before[0] : 0;
            bool isUneven =
                before.Where((batch, order) => batch != 1 + ((long)order * size)).Any()
                || (long)size * before.Length > SizeLimits.Count;
            return isUneven ? new(1, 0)
                : size == 0 ? CountRange.Any
                : CountRange.Exactly((double)size * before.Length);
        }
    }

    /// <summary>A closed loop's choices, which are only meaningful if there is no conflict.</summary>
    public AllowedChoices InClosedLoop(CountBox counts, string? sequence, out string? conflict)
    {
        string example = sequence ?? Example(counts);
        int first = example.IndexOf('M', StringComparison.Ordinal) + 1,
            misplaced = Array.Find(before, batch => batch > example.Length || example[batch - 1] != 'M');
        conflict =
            sequence is null
            && !(
                counts.New.Contains(example.AsSpan().Count('M'))
                && counts.Remanufactured.Contains(example.AsSpan().Count('R'))
            )
                ? $"{this} needs {Words.Count(before[^1])} batches or more, of which the first {Words.Count(before[0] - 1)} are remanufactured. "
                    + "fix_new_batches and fix_remanufactured_batches do not allow that. Change or clear one of them."
            : misplaced > 0 || first != before[0]
                ? $"{this} does not fit {Fields.FixSequence.Name} {Words.Quote(example)}: "
                    + (
                        misplaced > example.Length ? $"there is no batch {misplaced}."
                        : misplaced > 0 ? $"batch {misplaced} is not a new batch."
                        : $"batch {first} is new and would have no material."
                    )
                    + " Change or clear one of them."
            : null;
        var runs = PlanOutline.RunsOf(example);
        return new(
            counts.Within(CountKind.Remanufactured, CountRange.From(before[0] - 1)),
            sequence is null ? null : runs,
            before,
            sequence is null ? runs : null
        );
    }

    public override string ToString() => $"{Fields.FixMaterialBefore.Name} {Words.Quote(string.Join(' ', before))}";

    /// <summary>A sequence with new batches where material arrives, and the allowed counts if any such sequence has them.</summary>
    private string Example(CountBox counts)
    {
        char[] start = [.. new string('R', before[^1])];
        Array.ForEach(before, batch => start[batch - 1] = 'M');
        int made = before.Length;
        for (int index = before[0]; index < start.Length && made < counts.New.High; index++)
        {
            made += start[index] == 'M' ? 0 : 1;
            start[index] = 'M';
        }

        return new string(start)
            + new string('M', (int)Math.Max(0, counts.New.Low - made))
            + new string('R', (int)Math.Max(0, counts.Remanufactured.Low - (start.Length - made)));
    }
}
