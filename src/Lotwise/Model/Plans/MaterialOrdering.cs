namespace Lotwise.Model;

/// <summary>
/// The rules that tie together the material orders in a cycle, the cycles that an order lasts, and the material policy.
/// They hold alike for a saved plan and for a scenario's fixed decisions.
/// </summary>
internal static class MaterialOrdering
{
    /// <summary>Whether an order may last several cycles. Only a cycle's single order may.</summary>
    public static bool MaySpanCycles(double ordersPerCycle) => ordersPerCycle == 1;

    /// <summary>Whether a policy asks for exactly one order in a cycle.</summary>
    public static bool FixesOneOrderPerCycle(this MaterialPolicy policy) => policy != MaterialPolicy.ManyToOne;

    /// <summary>Whether a policy asks that no order lasts longer than one cycle.</summary>
    public static bool FixesOneCyclePerOrder(this MaterialPolicy policy) => policy != MaterialPolicy.OneToMany;
}
