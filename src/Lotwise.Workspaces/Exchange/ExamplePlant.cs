using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>The made-up plant that an empty workspace offers.</summary>
public static class ExamplePlant
{
    private const string FileName = "plant.xlsx";
    private const string Name = "Example plant";
    private static readonly DateOnly Start = new(2027, 1, 4);

    public static PreparedImport Prepare(PlantData data)
    {
        using var resource = typeof(ExamplePlant).Assembly.GetManifestResourceStream(FileName)!;
        byte[] file = new byte[resource.Length];
        resource.ReadExactly(file);
        return new FileImport(data, new(FileName, file) { Start = Start }) { PlantName = Name }.Prepare();
    }
}
