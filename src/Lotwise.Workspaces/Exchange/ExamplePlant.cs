using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>The made-up plant that an empty workspace offers.</summary>
public static class ExamplePlant
{
    private const string FileName = "plant.xlsx";
    private const string Name = "Example plant";

    // This item's supplier is late, so that a newcomer has a shortage to fix.
    private const string LateItem = "ST-90";
    private const string LateArrival = "2027-01-19";
    private const string LittleMaterial = "100";

    private static readonly DateOnly Start = new(2027, 1, 4);

    /// <summary>The change that fills an empty plant with it.</summary>
    /// <exception cref="WorkspaceException">The plant has items of its own.</exception>
    public static Change Open(PlantData data)
    {
        if (data[PlantTable.Items].Any(row => row[Columns.Item] != ""))
        {
            Phrase problem = $"The workspace has items of its own, so the example was not opened in it.";
            throw WorkspaceException.Refused("workspace-not-empty", problem, $"Open it in a new workspace.");
        }

        var example = data.With(Prepare(data).Changes);
        var editor = new PlantEditor(example);
        editor.Set(PlantTable.Firm, RowOf(PlantTable.Firm), Columns.End, LateArrival);
        editor.Set(PlantTable.Items, RowOf(PlantTable.Items), Fields.MaterialOnHand.Name, LittleMaterial);
        return new("Open the example plant", editor.ToData().ChangesSince(data));

        int RowOf(PlantTable table) => example[table].Last(row => row[Columns.Item] == LateItem).Id;
    }

    /// <summary>The import of examples/plant.xlsx as it is.</summary>
    internal static PreparedImport Prepare(PlantData data)
    {
        using var resource = typeof(ExamplePlant).Assembly.GetManifestResourceStream(FileName)!;
        byte[] file = new byte[resource.Length];
        resource.ReadExactly(file);
        return new FileImport(data, new(FileName, file) { Start = Start }) { PlantName = Name }.Prepare();
    }
}
