using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>A row of the thesis: its inputs, and the plan and the cost that are printed for them.</summary>
/// <remarks>The files also hold reference answers. They are not read, since they are to be recomputed.</remarks>
/// <param name="cells">The text under each header.</param>
internal sealed class PrintedRow(Dictionary<string, string> cells)
{
    /// <summary>An item is named for its table and row, such as <c>table19-1</c>.</summary>
    private const string ItemPrefix = "table";

    /// <summary>The number of its table.</summary>
    public int Table
    {
        get
        {
            string table = cells["item"].Split('-')[0];
            return int.Parse(table[ItemPrefix.Length..], CultureInfo.InvariantCulture);
        }
    }

    /// <summary>Its inputs.</summary>
    public Scenario Scenario => field ??= ReadScenario();

    public double Cost => Number("printed_cost");

    /// <summary>One unit of the printed cost's last digit.</summary>
    public double CostPrecision
    {
        get
        {
            string[] parts = cells["printed_cost"].Split('.');
            int decimals = parts.Length > 1 ? parts[1].Length : 0;
            return Math.Pow(10, -decimals);
        }
    }

    public double CycleTime => Number("printed_cycle_time");

    /// <summary>The batches in order. The tables of the forward chain only print their number, n.</summary>
    public string Sequence => cells.GetValueOrDefault("printed_sequence") ?? new string('M', Count("printed_n"));

    /// <summary>The inputs with all printed decisions fixed, but for the cycle time.</summary>
    public Scenario WithPrintedPlan()
    {
        var scenario = Scenario with { FixSequence = Sequence };
        if (!cells.TryGetValue("printed_material_before", out string? arrivals))
        {
            // The tables of the forward chain print the number of orders, and not when they arrive.
            return scenario with
            {
                FixCyclesPerMaterialOrder = Count("printed_u"),
                FixMaterialOrdersPerCycle = Count("printed_m"),
            };
        }

        // The tables of two stages plan no material.
        if (arrivals == "")
        {
            return scenario;
        }

        var withArrivals = With(scenario, Fields.FixMaterialBefore, arrivals);
        return withArrivals with { FixCyclesPerMaterialOrder = Count("printed_u") };
    }

    private static Scenario With(Scenario scenario, Field field, string text)
    {
        if (field is NumberField number)
        {
            return number.With(scenario, double.Parse(text, CultureInfo.InvariantCulture));
        }

        var copy = scenario with { };
        if (!((TextField)field).TryFill(copy, text))
        {
            throw new InvalidDataException($"{field.Name} is {text}.");
        }

        return copy;
    }

    private Scenario ReadScenario()
    {
        var scenario = new Scenario();
        foreach (var field in Fields.All)
        {
            if (cells.TryGetValue(field.Name, out string? text) && text != "")
            {
                scenario = With(scenario, field, text);
            }
        }

        return scenario;
    }

    private double Number(string column) => double.Parse(cells[column], CultureInfo.InvariantCulture);

    private int Count(string column) => (int)Number(column);
}
