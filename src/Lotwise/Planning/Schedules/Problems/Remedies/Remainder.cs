using Lotwise.Model;
using Lotwise.Replay.Schedules;

namespace Lotwise.Planning.Schedules;

/// <summary>What a schedule leaves of a problem.</summary>
/// <param name="Size">How large that is, to compare schedules by. It is 0 if the problem is gone.</param>
/// <param name="Words">The same for a reader. It follows "cuts it to".</param>
internal sealed record Remainder(double Size, Phrase Words)
{
    public static Remainder Of(List<StockDip> dips)
    {
        if (dips.Count == 0)
        {
            return new(0, Phrase.Empty);
        }

        double size = dips.Sum(dip => dip.Depth * (dip.End - dip.Start).TotalDays);
        double depth = dips.Max(dip => dip.Depth);
        return new(size, $"at most {ProblemText.Units(depth)}, for {ProblemText.Length(dips)}");
    }
}
