using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>A link from one part of a workbook's archive to another. Parts are found by these, not by name.</summary>
/// <param name="Id">What the owner calls the link.</param>
/// <param name="Type">The last word of its type, such as "worksheet".</param>
/// <param name="Part">The path of the part that it leads to.</param>
internal sealed record Relationship(string? Id, string? Type, string Part)
{
    /// <summary>The owner of the links of the archive as a whole.</summary>
    public const string Root = "";

    /// <summary>It lets <see cref="Uri"/> resolve relative paths. Nothing is ever fetched from it.</summary>
    private const string BaseAddress = "http://archive/";

    /// <summary>The part that holds an owner's links. For xl/workbook.xml it is xl/_rels/workbook.xml.rels.</summary>
    public static string PartFor(string owner)
    {
        string folder = FolderOf(owner);
        return $"{folder}_rels/{owner[folder.Length..]}.rels";
    }

    /// <summary>An owner's links to other parts. Links that lead out of the archive are left out.</summary>
    public static List<Relationship> ReadAll(WorkbookArchive archive, string owner)
    {
        var folder = new Uri(BaseAddress + FolderOf(owner));
        List<Relationship> relationships = [];
        string part = PartFor(owner);
        foreach (var xml in archive.Has(part) ? archive.Elements(part) : [])
        {
            if (xml.LocalName == "Relationship" && xml["TargetMode"] != "External")
            {
                relationships.Add(Read(xml, folder));
            }
        }

        return relationships;
    }

    private static string FolderOf(string part) => part[..(part.LastIndexOf('/') + 1)];

    private static Relationship Read(XmlReader xml, Uri folder)
    {
        string? type = xml["Type"]?.Split('/')[^1];
        string pathFromRoot = new Uri(folder, xml["Target"]).AbsolutePath[1..];
        return new Relationship(xml["Id"], type, Uri.UnescapeDataString(pathFromRoot));
    }
}
