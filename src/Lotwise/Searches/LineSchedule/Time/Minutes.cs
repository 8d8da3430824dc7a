using System.Runtime.CompilerServices;

namespace Lotwise.Searches.LineSchedule;

/// <summary>A schedule counts in whole minutes and whole packs. This rounds to them.</summary>
internal static class Minutes
{
    public const int PerDay = Shift.MinutesPerDay;

    /// <summary>Later than anything that happens, and still safe to add to.</summary>
    public const long Never = 1L << 50;

    /// <summary>Less than this part of a minute or a pack is rounding.</summary>
    public const double Tolerance = 1e-6;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Up(double amount) =>
        amount < Never ? double.ConvertToIntegerNative<long>(Math.Ceiling(amount - Tolerance)) : Never;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Down(double amount) =>
        amount < Never ? double.ConvertToIntegerNative<long>(Math.Floor(amount + Tolerance)) : Never;
}
