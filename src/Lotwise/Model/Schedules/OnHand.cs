namespace Lotwise.Model;

/// <summary>The stocks at the start, in units. Material that is not given is taken to be there when it is needed.</summary>
internal sealed record OnHand(double[] Buyers, double Returns, double? Material);
