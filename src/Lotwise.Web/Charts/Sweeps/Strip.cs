namespace Lotwise.Web.Charts.Sweeps;

/// <summary>Neighbouring squares in one row of a <see cref="LabelGrid"/> that have the same label.</summary>
internal sealed record Strip(string Label, int Row, int FirstColumn, int Length)
{
    /// <summary>The column of its centre, which may lie between two.</summary>
    public double Middle => FirstColumn + ((Length - 1) / 2.0);
}
