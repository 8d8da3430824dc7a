using System.Security.Cryptography;

namespace Lotwise.Tests.Workspaces.Jobs;

/// <summary>The files of a plant with two lines, which is planned in a moment.</summary>
internal static class JobFiles
{
    public const string Items = $"""
        {Tool.Header},line,buyer_stock_on_hand,transit_time
        axle,5200,20000,100,10,4,5,Press,300,2 days
        hub,2600,20000,100,10,4,5,Lathe,200,2 days
        """;

    /// <summary>A new stock for only one of the items.</summary>
    public const string AxleStock = "item,buyer_stock_on_hand\naxle,77";

    /// <summary>A shipment that is due in the first week.</summary>
    public const string Firm = "item,event,end,quantity\nhub,shipment,2027-01-05 10:00,120";

    /// <summary>The name and the hash of every file in a folder.</summary>
    public static List<string> FilesIn(string folder)
    {
        var paths = Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal);
        return [.. paths.Select(path => $"{path} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}")];
    }
}
