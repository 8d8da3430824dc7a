namespace Lotwise.Searches.ClosedLoop;

/// <summary>The staircases from (X, Y) to (1, 1) with a given pattern of horizontal and vertical stretches.</summary>
/// <param name="X">Where they start.</param>
/// <param name="Y">How high they start.</param>
/// <param name="Rises">Their vertical stretches; infinite for any number.</param>
/// <param name="StartsAcross">Whether the first stretch is horizontal.</param>
/// <param name="EndsUp">Whether the last stretch is vertical.</param>
internal readonly record struct Stairs(double X, double Y, double Rises, bool StartsAcross, bool EndsUp)
{
    /// <summary>
    /// The steps, a tread and a rise each, between the first rise and the last tread. Stairs that both start across and end
    /// up are counted as if they had an empty rise before them or an empty tread after them, which makes one step more.
    /// </summary>
    public double Steps => Rises - (EndsUp && !StartsAcross ? 2 : 1);

    /// <summary>
    /// The same stairs for a line that may pass below their start. The bounds for stairs with both ends rely on a
    /// start that is under the line, so these get an empty last tread, which only adds freedom.
    /// </summary>
    public Stairs StartingFree() => StartsAcross ? this with { EndsUp = false } : this;

    /// <summary>The same stairs with x and y swapped.</summary>
    public Stairs Mirrored() =>
        new(
            Y,
            X,
            Rises - 1 + (StartsAcross ? 1 : 0) + (EndsUp ? 0 : 1),
            !StartsAcross,
            !EndsUp && Rises < double.PositiveInfinity
        );
}
