using System.Runtime.ExceptionServices;
using Lotwise.Planning;

namespace Lotwise.Studies;

/// <summary>Runs the searches of a study on several threads, within one work limit.</summary>
public sealed class ParallelSolver(SolveOptions? given, CancellationToken cancellation)
{
    /// <summary>A search first gets this part of the work limit.</summary>
    private const int FirstShare = 200;

    /// <summary>Those that are left unproven share this many times the limit.</summary>
    private const int SecondRound = 2;

    private readonly SolveOptions options = (given ?? new()) with { Explain = false };

    /// <summary>A solver with the whole work limit.</summary>
    internal Solver Solver => new(options, cancellation);

    internal Result[] Solve(int count, Func<Solver, int, Result> search) =>
        Share(count, (share, index) => search(new(share, cancellation), index), result => result);

    /// <summary>Some searches, by number. What each may spend depends only on how many need more, not on the threads.</summary>
    public T[] Share<T>(int count, Func<SolveOptions, int, T> search, Func<T, Result> resultOf)
    {
        var results = new T[count];
        long first = Math.Max(1, options.WorkLimit / FirstShare);
        Round([.. Enumerable.Range(0, count)], first);

        int[] open = [.. Enumerable.Range(0, count).Where(index => resultOf(results[index]).MayImprove)];
        long second = options.WorkLimit / Math.Max(SecondRound, open.Length) * SecondRound;
        Round(second >= 2 * first ? open : [], second);
        return results;

        void Round(int[] indexes, long workLimit)
        {
            var share = options with { WorkLimit = Math.Max(1, workLimit) };
            try
            {
                Parallel.For(
                    0,
                    indexes.Length,
                    new() { MaxDegreeOfParallelism = options.Threads, CancellationToken = cancellation },
                    place => results[indexes[place]] = search(share, indexes[place])
                );
            }
            catch (AggregateException error)
            {
                ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
            }
        }
    }

    internal Result[] Best(IReadOnlyList<Scenario> scenarios) =>
        Solve(scenarios.Count, (solver, index) => solver.Best(scenarios[index]));
}
