namespace Lotwise.Web.WorkspaceApp;

/// <summary>The first entries of a list that may be too long for a screen.</summary>
/// <param name="First">The entries to show.</param>
/// <param name="Count">The number of all entries.</param>
internal sealed record Excerpt<T>(IReadOnlyList<T> First, int Count);

internal static class Excerpt
{
    public static Excerpt<TView> Of<T, TView>(IEnumerable<T> entries, int most, Func<T, TView> toView)
    {
        List<T> all = [.. entries];
        return new([.. all.Take(most).Select(toView)], all.Count);
    }
}
