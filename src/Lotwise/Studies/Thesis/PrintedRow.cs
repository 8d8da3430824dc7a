using System.Globalization;
using Lotwise.Model;

namespace Lotwise.Studies;

/// <summary>A row of the thesis as it ships with the library. Only its inputs and what is printed are read.</summary>
internal sealed class PrintedRow(Dictionary<string, string> cells)
{
    public int Table => int.Parse(cells["item"].Split('-')[0]["table".Length..], CultureInfo.InvariantCulture);

    public Scenario Scenario =>
        field ??= Fields
            .All.Where(each => cells.GetValueOrDefault(each.Name, "") != "")
            .Aggregate(new Scenario(), (scenario, each) => With(scenario, each, cells[each.Name]));

    public double Cost => Number("printed_cost");

    /// <summary>One unit of the printed cost's last digit.</summary>
    public double Precision => Math.Pow(10, -cells["printed_cost"].Split('.').Skip(1).Sum(decimals => decimals.Length));

    public double CycleTime => Number("printed_cycle_time");

    public string Sequence =>
        cells.TryGetValue("printed_sequence", out string? letters) ? letters : new('M', (int)Number("printed_n"));

    /// <summary>The inputs with the printed decisions fixed, but for the cycle time.</summary>
    public Scenario Plan =>
        cells.TryGetValue("printed_material_before", out string? before)
            ? before == ""
                ? Scenario with
                {
                    FixSequence = Sequence,
                }
                : With(Scenario, Fields.FixMaterialBefore, before) with
                {
                    FixSequence = Sequence,
                    FixCyclesPerMaterialOrder = (int)Number("printed_u"),
                }
            : Scenario with
            {
                FixSequence = Sequence,
                FixCyclesPerMaterialOrder = (int)Number("printed_u"),
                FixMaterialOrdersPerCycle = (int)Number("printed_m"),
            };

    public static PrintedRow[] All()
    {
        var library = typeof(PrintedRow).Assembly;
        return
        [
            .. library
                .GetManifestResourceNames()
                .Where(name => name.EndsWith(".csv", StringComparison.Ordinal))
                .SelectMany(Read)
                .OrderBy(row => row.Table),
        ];

        IEnumerable<PrintedRow> Read(string name)
        {
            using var reader = new StreamReader(library.GetManifestResourceStream(name)!);
            string[][] lines =
            [
                .. reader
                    .ReadToEnd()
                    .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
                    .Select(line => line.Split(',')),
            ];
            return lines.Skip(1).Select(line => new PrintedRow(lines[0].Zip(line).ToDictionary()));
        }
    }

    private static Scenario With(Scenario scenario, Field field, string text) =>
        field is NumberField number ? number.With(scenario, double.Parse(text, CultureInfo.InvariantCulture))
        : (scenario with { }) is var copy && ((TextField)field).TryFill(copy, text) ? copy
        : throw new InvalidDataException($"{field.Name} is {text}.");

    private double Number(string column) => double.Parse(cells[column], CultureInfo.InvariantCulture);
}
