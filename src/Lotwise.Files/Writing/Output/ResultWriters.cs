namespace Lotwise.Files.Writing;

/// <summary>Shorthands for using an <see cref="IResultWriter"/>.</summary>
public static class ResultWriters
{
    /// <summary>Writes outcomes one by one and then their totals, and disposes of the writer.</summary>
    /// <returns>The totals.</returns>
    public static Tally WriteAll(
        this IResultWriter writer,
        IEnumerable<Outcome> outcomes,
        CancellationToken cancellation
    )
    {
        using (writer)
        {
            var draft = new Draft();
            var tally = new Tally();
            foreach (var outcome in outcomes)
            {
                cancellation.ThrowIfCancellationRequested();
                writer.Prepare(draft, outcome);
                writer.Write(draft);
                tally.Add(Tally.Entry.Of(outcome, outcome.Result.Warning));
            }

            writer.Finish(tally);
            return tally;
        }
    }
}
