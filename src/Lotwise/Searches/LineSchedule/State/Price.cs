using System.Runtime.CompilerServices;

namespace Lotwise.Searches.LineSchedule;

/// <summary>What a run or a whole schedule is judged by.</summary>
/// <param name="Cost">The money that it costs, less a constant that is the same for all schedules.</param>
/// <param name="Penalty">Its lateness, as money. The penalty is far above any cost that lateness saves.</param>
/// <param name="ShortRuns">The runs that come after a buyer has run out.</param>
/// <param name="LateRuns">The runs that let a stock fall below its minimum, or ship outside working hours.</param>
internal readonly record struct Price(double Cost, double Penalty = 0, int ShortRuns = 0, int LateRuns = 0)
{
    public double Total => Cost + Penalty;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Price operator +(Price left, Price right) =>
        new(
            left.Cost + right.Cost,
            left.Penalty + right.Penalty,
            left.ShortRuns + right.ShortRuns,
            left.LateRuns + right.LateRuns
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Price operator -(Price left, Price right) =>
        new(
            left.Cost - right.Cost,
            left.Penalty - right.Penalty,
            left.ShortRuns - right.ShortRuns,
            left.LateRuns - right.LateRuns
        );

    /// <summary>0 if all is on time, 1 if something is late, and 2 if a buyer runs out.</summary>
    public int Severity => ShortRuns > 0 ? 2 : Math.Sign(LateRuns);

    /// <summary>A schedule without a shortage beats any that has one, and one on time beats any that is late.</summary>
    public bool IsBetterThan(Price other) =>
        Severity == other.Severity ? Total < other.Total : Severity < other.Severity;
}
