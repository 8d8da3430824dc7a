using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Planning;

/// <summary>Finds the lowest emissions cap that leaves a plan.</summary>
/// <remarks>
/// <para>Claim: if a cap is proven to leave no plan, no lower cap leaves one.</para>
/// <para>Argument: a plan that keeps to the lower cap would keep to the higher one too.</para>
/// <para>Name: exponential search and then bisection, on a monotone feasibility problem.</para>
/// </remarks>
internal sealed class LeastEmissionsSearch(Scenario scenario, WorkBudget budget)
{
    /// <summary>The bisection ends once the cap is known to this share.</summary>
    private const double Precision = 1e-7;

    /// <summary>Where the units emit nothing, the search starts from this cap, since 0 would never grow.</summary>
    private const double SmallestCap = 1e-9;

    /// <summary>The cap grows by this factor until it leaves a plan.</summary>
    private const double Growth = 16;

    /// <summary>Whether the highest cap without a plan so far is proven to have none.</summary>
    private bool isProven = true;

    /// <summary>The least emissions, or null if no cap leaves a plan.</summary>
    public LeastEmissions? Run()
    {
        double ofUnits = LeastUnitEmissions();
        double high = Math.Max(ofUnits * (1 + Precision), SmallestCap);
        if (LeavesPlan(high))
        {
            return new(ofUnits, IsFromUnitsAlone: true, IsProven: true);
        }

        double low = ofUnits;
        while (!LeavesPlan(high))
        {
            if (high > SizeLimits.LargestAmount / Growth)
            {
                return null;
            }

            low = high;
            high *= Growth;
        }

        double least = Bisect(low, high);
        return new(least, IsFromUnitsAlone: false, isProven);
    }

    /// <summary>
    /// A lower bound on the emissions of any plan: those of its units, which do not depend on the cycle. They are
    /// linear in the remanufactured rate, and so are least at one end of its range.
    /// </summary>
    private double LeastUnitEmissions()
    {
        if (!scenario.ChoosesRemanufacturedRate)
        {
            return RemanufacturingRange.UnitEmissions(scenario, scenario.RemanufacturedRate);
        }

        var range = RemanufacturingRange.Of(scenario);
        double atLowest = RemanufacturingRange.UnitEmissions(scenario, range.Lowest);
        double atHighest = RemanufacturingRange.UnitEmissions(scenario, range.Highest);
        return Math.Min(atLowest, atHighest);
    }

    private double Bisect(double failing, double working)
    {
        while (working - failing > Precision * working)
        {
            double middle = (failing + working) / 2;
            if (LeavesPlan(middle))
            {
                working = middle;
            }
            else
            {
                failing = middle;
            }
        }

        return working;
    }

    private bool LeavesPlan(double cap)
    {
        var feasibility = Feasibility.Infeasible;
        if (cap <= SizeLimits.LargestAmount)
        {
            feasibility = FeasibilityCheck.Of(scenario with { EmissionsCap = cap }, budget);
        }

        if (feasibility == Feasibility.Feasible)
        {
            return true;
        }

        isProven = feasibility == Feasibility.Infeasible;
        return false;
    }
}
