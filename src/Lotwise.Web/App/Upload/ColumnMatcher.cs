using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Web.Server;

namespace Lotwise.Web.App.Upload;

/// <summary>Gathers what a planner sees of an upload before it is planned.</summary>
/// <param name="work">The request whose body is the file.</param>
/// <param name="fileName">What messages call the file.</param>
/// <param name="options">The sheet and the encoding that the planner chose.</param>
internal sealed class ColumnMatcher(RequestWork work, string fileName, ReadOptions options)
{
    /// <summary>Null for JSON, which has no columns.</summary>
    public ColumnMatching? Match()
    {
        var finder = new ColumnFinder(work.Open, fileName, options);
        string[] sheets = finder.SheetNames();
        try
        {
            var usualHeaders = new Headers(new ReadOptions());
            return finder.Find(usualHeaders) is { } columns ? new(options, sheets) { Columns = columns } : null;
        }
        catch (UnreadableException error) when (sheets.Length > 1)
        {
            // Another sheet may do, so the planner gets the list of sheets along with the problem.
            return new ColumnMatching(options, sheets) { Problems = error.Diagnostics };
        }
    }
}
