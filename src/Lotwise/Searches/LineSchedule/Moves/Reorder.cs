namespace Lotwise.Searches.LineSchedule;

/// <summary>
/// Moves a run some places along the line, and perhaps the last run that it passes back to where it was.
/// </summary>
/// <remarks>No run passes another of its own item. <see cref="SwapRuns"/> does that.</remarks>
internal sealed class Reorder(SeededRandom random)
{
    private const int Furthest = 12;
    private const double ChanceOfExchange = 0.3;

    /// <returns>False if the run cannot move that way.</returns>
    public bool Propose(LineState state, PlannedRun run)
    {
        bool isForward = random.Chance(0.5);
        var passed = Walk(run, isForward, (int)random.AnySize(Furthest));
        if (!run.IsPlanned || passed == run)
        {
            return false;
        }

        var oldBefore = run.Place.Before;
        var oldAfter = run.Place.After;
        bool exchanges = random.Chance(ChanceOfExchange) && passed.IsPlanned && CanPassBack(passed, run, !isForward);
        state.MoveAfter(isForward ? passed : passed.Place.Before, run);
        if (exchanges && passed != oldBefore && passed != oldAfter)
        {
            state.MoveAfter(oldBefore, passed);
        }

        return true;
    }

    private static PlannedRun Next(PlannedRun run, bool isForward) => isForward ? run.Place.After : run.Place.Before;

    /// <summary>The last run that one can pass within some places, or the run itself.</summary>
    private static PlannedRun Walk(PlannedRun run, bool isForward, int places)
    {
        var reached = run;
        for (int place = 0; place < places; place++)
        {
            var next = Next(reached, isForward);
            if (!next.IsOnLine || next.Item == run.Item)
            {
                break;
            }

            reached = next;
        }

        return reached;
    }

    private static bool CanPassBack(PlannedRun run, PlannedRun until, bool isForward)
    {
        for (var next = Next(run, isForward); next != until; next = Next(next, isForward))
        {
            if (next.Item == run.Item)
            {
                return false;
            }
        }

        return true;
    }
}
