using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>Sets a line that may pause between its runs beside one that is only idle at the end of the cycle.</summary>
internal sealed class PausesComparison(Baseline baseline)
{
    public Comparison Make()
    {
        var free = baseline.Free;
        var withPauses = free with { IdleTime = IdleTime.Anywhere };
        var withoutPauses = free with { IdleTime = IdleTime.End };
        var anywhere = baseline.Option("Idle time anywhere", withPauses, isBaseline: free.MayPause);
        var atEnd = baseline.Option("Idle time at the end", withoutPauses, isBaseline: !free.MayPause);
        var finding = Findings.MissingPlan(anywhere, atEnd) ?? Finding(anywhere, atEnd);
        return Findings.Conclude(Topic.Pauses, "Pauses between runs", [anywhere, atEnd], finding);
    }

    private Phrase Finding(ComparedOption anywhere, ComparedOption atEnd)
    {
        bool pausingSaves = atEnd.ExtraOver(anywhere) > 0;
        if (!pausingSaves)
        {
            return $"Pausing between runs saves nothing, with up to {baseline.Given.MostRuns} runs.";
        }

        var sequence = anywhere.Result?.Plan?.ShortSequence;
        Phrase saving = $"Pausing between runs saves {baseline.Wording.Saving(anywhere, atEnd)}, with {sequence}.";
        if (baseline.Given.MayPause)
        {
            return saving;
        }

        return $"{saving} To allow it, set {Fields.IdleTime} to anywhere.";
    }
}
