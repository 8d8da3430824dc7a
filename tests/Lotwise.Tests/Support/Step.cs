namespace Lotwise.Tests.Support;

/// <summary>One batch of a <see cref="TimedPlan"/>.</summary>
/// <param name="IsNew">Whether it is new, and not remanufactured.</param>
/// <param name="Buyer">The index of the buyer who gets it.</param>
/// <param name="StartsRun">Whether it is the first of its run, and so pays a setup.</param>
internal readonly record struct Step(bool IsNew, int Buyer, bool StartsRun);
