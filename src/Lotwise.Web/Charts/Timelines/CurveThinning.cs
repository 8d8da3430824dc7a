namespace Lotwise.Web.Charts.Timelines;

/// <summary>
/// Thins a curve that has more corners than a screen can show. The curve is cut into stretches, and each keeps its
/// first, lowest, highest and last corner, so no peak is lost. This is the M4 aggregation of Jugel and others (2014).
/// </summary>
internal static class CurveThinning
{
    private const int MostCorners = 3000;
    private const int KeptPerStretch = 4;

    public static IReadOnlyList<TCorner> Thin<TCorner>(IReadOnlyList<TCorner> corners, Func<TCorner, double> levelOf)
    {
        if (corners.Count <= MostCorners)
        {
            return corners;
        }

        int stretchLength = (KeptPerStretch * corners.Count / MostCorners) + 1;
        List<TCorner> kept = [];
        foreach (int[] stretch in Enumerable.Range(0, corners.Count - 1).Chunk(stretchLength))
        {
            int lowest = stretch.MinBy(index => levelOf(corners[index]));
            int highest = stretch.MaxBy(index => levelOf(corners[index]));
            kept.Add(corners[stretch[0]]);
            kept.Add(corners[Math.Min(lowest, highest)]);
            kept.Add(corners[Math.Max(lowest, highest)]);
            kept.Add(corners[stretch[^1]]);
        }

        kept.Add(corners[^1]);
        return kept;
    }
}
