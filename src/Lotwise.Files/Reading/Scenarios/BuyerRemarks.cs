using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Rewords the remarks on one buyer's row, so that among the item's remarks they say whose they are.</summary>
/// <param name="index">The buyer's place among the item's buyers, from 0.</param>
/// <param name="name">The buyer's name, or empty if the row has none.</param>
/// <param name="otherRow">The number of its row, or null if that is the row that the item's message names.</param>
/// <param name="problemsOfLayout">Problems of the row or its columns, which are about no single value.</param>
internal sealed class BuyerRemarks(int index, string name, int? otherRow, IEnumerable<Diagnostic?> problemsOfLayout)
{
    private string InRow => otherRow is null ? "" : $" in row {otherRow}";

    /// <summary>The remarks that are worth showing, each with its buyer or row.</summary>
    public IEnumerable<Remark> Reword(List<Remark> remarks)
    {
        // Without a name, nothing else about the row is sure.
        if (name == "")
        {
            return [MissingName()];
        }

        // Without its demand, no share of that demand is sure.
        bool lacksDemand = remarks.Exists(remark => !remark.IsWarning && FieldOf(remark) == Fields.Demand);
        return remarks.Where(remark => !(lacksDemand && IsAboutShareOfDemand(remark))).Select(Reword);
    }

    private Remark Reword(Remark remark)
    {
        var field = FieldOf(remark);
        if (field is { IsPerBuyer: true })
        {
            return new(WithBuyer(remark.Diagnostic), remark.IsWarning) { Buyer = index };
        }

        if (field is null && otherRow is { } row)
        {
            return new(remark.Diagnostic.WithValue("row", row).WithRemedy($"See row {row}."), remark.IsWarning);
        }

        return remark;
    }

    /// <summary>Turns "demand is missing" into "demand of buyer 'B' in row 3 is missing".</summary>
    private Diagnostic WithBuyer(Diagnostic diagnostic)
    {
        var subject = diagnostic.Problem.Terms.First(term => term is Field or HeaderName);
        var problem = diagnostic.Problem.InsertAfter(subject, $" of buyer {Words.Quote(name)}{InRow}");
        return (diagnostic with { Problem = problem }).WithValue("buyer", name).WithValue("row", otherRow);
    }

    private Remark MissingName()
    {
        var problem = new Diagnostic("missing-buyer-name", $"{Fields.Buyer} is missing{InRow}.")
            .About(Fields.Buyer)
            .WithValue("row", otherRow)
            .WithRemedy($"Each row of the item is a buyer: give it a name, or move its values to a buyer's row.");
        return new(problem) { Buyer = index };
    }

    private bool IsAboutShareOfDemand(Remark remark) =>
        FieldOf(remark) is NumberField field && field.Basis == Fields.Demand;

    /// <summary>The field whose value a remark is about, or null.</summary>
    private Field? FieldOf(Remark remark)
    {
        if (problemsOfLayout.Contains(remark.Diagnostic))
        {
            return null;
        }

        return remark.Diagnostic.Fields.ElementAtOrDefault(0);
    }
}
