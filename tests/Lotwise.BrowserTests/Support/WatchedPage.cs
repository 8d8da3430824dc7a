namespace Lotwise.BrowserTests;

/// <summary>An open page, with all that has gone wrong in it so far.</summary>
/// <param name="Page">The page.</param>
/// <param name="Problems">Each error of a script, and each request that left the page's own origin.</param>
public sealed record WatchedPage(IPage Page, IReadOnlyList<string> Problems);
