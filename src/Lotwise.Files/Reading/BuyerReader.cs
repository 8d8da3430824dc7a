using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Reads the rows of an item with several buyers. What is not a buyer's own may stand on one of them, or on all alike.</summary>
public sealed class BuyerReader(Column[] columns, ScenarioReader reader)
{
    public Scenario? Read(Row row, out List<Remark>? remarks)
    {
        var rows = row.Buyers;
        remarks =
            rows.Count <= SizeLimits.Buyers
                ? []
                :
                [
                    PlainText.Remark(
                        null,
                        $"The item has more than {SizeLimits.Buyers} buyers, which is the limit. Join the small ones."
                    ),
                ];
        var each = new Scenario?[remarks.Count == 0 ? rows.Count : 0];
        for (int index = 0; index < each.Length; index++)
        {
            each[index] = reader.Read(Completed(rows[index], rows), out var own);
            string? name = rows[index].Cells[Array.FindIndex(columns, column => column.Field == Fields.Buyer)]
                is { Length: > 0 } given
                ? given
                : null;
            string place = rows[index].Number == row.Number ? "" : $" in row {rows[index].Number}";

            // Without a name nothing else about the row is sure, and without its demand no share of that is.
            bool lacksDemand = own?.Exists(remark => remark.Field == Fields.Demand) == true;
            foreach (
                var remark in name is null
                    ? []
                    : own?.FindAll(remark =>
                        !(lacksDemand && remark.Field is NumberField share && share.Basis == Fields.Demand)
                    ) ?? []
            )
            {
                remarks.Add(
                    remark.Field is NumberField { IsPerBuyer: true, Name: var field }
                        ? remark with
                        {
                            Diagnostic = PlainText.Of(remark.Text.Insert(
                                remark.Text.IndexOf(field, StringComparison.Ordinal) + field.Length,
                                $" of buyer {Words.Quote(name ?? "")}{place}"
                            ))!.About(remark.Field!),
                            Buyer = index,
                        }
                    : remark.Field is null && place != ""
                        ? remark with
                        {
                            Diagnostic = remark.Diagnostic.WithRemedy($"See row {rows[index].Number}."),
                        }
                    : remark
                );
            }

            remarks.AddRange(
                name is null
                    ?
                    [
                        PlainText.Remark(
                            Fields.Buyer,
                            $"buyer is missing{place}. Each row of the item is a buyer: give it a name, or move its values to a buyer's row."
                        ) with
                        {
                            Buyer = index,
                        },
                    ]
                    : []
            );
        }

        var shares = reader.Shares(Completed(row, rows));
        var scenario = remarks.TrueForAll(remark => remark.IsWarning) ? Join(rows, each!, shares, remarks) : null;
        remarks = remarks.Count == 0 ? null : [.. remarks.Distinct()];
        return scenario;
    }

    private static bool IsShared(Field? field) =>
        field is not (null or NumberField { IsPerBuyer: true }) && field != Fields.Buyer;

    private static Scenario? Join(IReadOnlyList<Row> rows, Scenario[] each, NumberField[] shares, List<Remark> remarks)
    {
        // A share of demand has been taken of each buyer's own.
        var ofDemand = Array.FindAll(shares, field =>
            !field.IsPerBuyer
            && field.Basis is var basis
            && (basis == Fields.Demand || (basis == Fields.Returns && shares.Contains(basis)))
        );
        foreach (
            var field in Fields.All.Where(field => IsShared(field) && field != Fields.Item && !ofDemand.Contains(field))
        )
        {
            if (Array.FindIndex(each, other => field.Text(other) != field.Text(each[0])) is > 0 and var index)
            {
                remarks.Add(
                    PlainText.Remark(
                        field,
                        $"{field.Name} is {Words.Quote(field.Text(each[0]) ?? "")} here and {Words.Quote(field.Text(each[index]) ?? "")} in row {rows[index].Number}, "
                            + "but is one value for all buyers of an item. Make them equal, or leave all but one blank."
                    )
                );
            }
        }

        var scenario = BuyerList.Combine(each);
        remarks.AddRange(BuyerList.Problem(scenario) is { } problem ? [new(problem)] : []);
        return !remarks.TrueForAll(remark => remark.IsWarning)
            ? null
            : BuyerList.Resolve(
                ofDemand.Aggregate(scenario, (whole, field) =>
                    field.With(whole, Math.Min(SizeLimits.LargestAmount, each.Sum(field.Get) ?? 0))
                )
            );
    }

    /// <summary>One buyer's row, with the item's values from the others.</summary>
    private Row Completed(Row row, IReadOnlyList<Row> all)
    {
        Row[] sources =
        [
            .. columns.Select(
                (column, index) =>
                    row.Cells[index] == "" && IsShared(column.Field)
                        ? all.FirstOrDefault(other => other.Cells[index] != "") ?? row
                        : row
            ),
        ];
        return row with
        {
            More = [],
            Cells = [.. sources.Select((source, index) => source.Cells[index])],
            Stored = [.. sources.Select((source, index) => source.Stored?[index])],
        };
    }
}
