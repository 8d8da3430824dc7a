using System.Diagnostics.CodeAnalysis;
using Lotwise.Numerics;
using Lotwise.Planning;

namespace Lotwise.Studies;

/// <summary>Runs many searches on several threads, within one work limit.</summary>
/// <remarks>
/// There are two rounds. In the first, each search gets a small part of the limit, which proves nearly all. Those that
/// are left unproven then start again with more. What a search may spend depends only on how many need more, so the
/// results are the same on any number of threads.
/// </remarks>
/// <param name="options">The work limit and the threads; null for the defaults.</param>
/// <param name="cancellationToken">Stops the work.</param>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore whose wait handle is not used holds no resource.")]
public sealed class ParallelSolver(SolveOptions? options, CancellationToken cancellationToken)
{
    /// <summary>In the first round, each search gets the work limit divided by this.</summary>
    private const int FirstRoundDivisor = 200;

    /// <summary>
    /// The second round shares out this many times the work limit. No search gets more than the limit.
    /// </summary>
    private const int LimitsInSecondRound = 2;

    /// <summary>The second round is only run if it gives a search at least this many times its first work.</summary>
    private const int LeastGain = 2;

    private readonly SolveOptions options = (options ?? new()) with { Explain = false };

    /// <summary>
    /// Studies that run side by side take turns here, so that no more searches run than there are threads.
    /// </summary>
    private readonly SemaphoreSlim freeThreads = new(options?.Threads ?? Environment.ProcessorCount);

    /// <summary>Runs some searches, which share the work limit.</summary>
    /// <param name="count">The number of searches.</param>
    /// <param name="search">Runs the search with a number, from 0, under some options. It may be called twice.</param>
    /// <param name="resultOf">Finds the result in what a search gives, to tell whether more work may help.</param>
    /// <returns>What each search gave, in order.</returns>
    public T[] Share<T>(int count, Func<SolveOptions, int, T> search, Func<T, Result> resultOf)
    {
        var answers = new T[count];
        int[] all = [.. Enumerable.Range(0, count)];
        long firstLimit = Math.Max(1, options.WorkLimit / FirstRoundDivisor);
        RunRound(all, firstLimit, search, answers);

        int[] unproven = Array.FindAll(all, index => resultOf(answers[index]).MayImprove);
        long secondLimit = options.WorkLimit / Math.Max(LimitsInSecondRound, unproven.Length) * LimitsInSecondRound;
        bool isWorthRepeating = secondLimit >= LeastGain * firstLimit;
        RunRound(isWorthRepeating ? unproven : [], secondLimit, search, answers);
        return answers;
    }

    /// <summary>A new solver with the whole work limit, for a search that runs alone.</summary>
    internal Solver NewSolver() => new(options, cancellationToken);

    /// <summary>The best plan of a scenario that is to be compared with a result. It runs alone.</summary>
    internal Result BestBeside(Result other, Scenario scenario)
    {
        long workLimit = SafetyWork.ForAlternative(scenario, other, options.WorkLimit);
        var solver = new Solver(options with { WorkLimit = workLimit }, cancellationToken);
        return OnFreeThread(() => solver.Best(scenario));
    }

    /// <summary>Does some pieces of work side by side. They may run their searches through this solver.</summary>
    internal T[] SideBySide<T>(int count, Func<int, T> work)
    {
        var answers = new T[count];
        Workers.For(count, options.Threads, index => answers[index] = work(index), cancellationToken);
        return answers;
    }

    /// <summary>As <see cref="Share"/>, but each search is handed a solver.</summary>
    internal T[] Solve<T>(int count, Func<Solver, int, T> search, Func<T, Result> resultOf) =>
        Share(count, (limited, index) => search(new(limited, cancellationToken), index), resultOf);

    /// <summary>The same for searches that give a plain result.</summary>
    internal Result[] Solve(int count, Func<Solver, int, Result> search) => Solve(count, search, result => result);

    /// <summary>The best plan of each scenario.</summary>
    internal Result[] Best(IReadOnlyList<Scenario> scenarios) =>
        Solve(scenarios.Count, (solver, index) => solver.Best(scenarios[index]));

    private void RunRound<T>(int[] indexes, long workLimit, Func<SolveOptions, int, T> search, T[] answers)
    {
        var limited = options with { WorkLimit = Math.Max(1, workLimit) };
        Workers.For(indexes.Length, options.Threads, SearchAt, cancellationToken);

        void SearchAt(int place) => answers[indexes[place]] = OnFreeThread(() => search(limited, indexes[place]));
    }

    private T OnFreeThread<T>(Func<T> search)
    {
        freeThreads.Wait(cancellationToken);
        try
        {
            return search();
        }
        finally
        {
            freeThreads.Release();
        }
    }
}
