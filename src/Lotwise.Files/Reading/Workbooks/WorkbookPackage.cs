namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The main part of an .xlsx or .xlsb file, and the parts that it links to.</summary>
internal sealed class WorkbookPackage(WorkbookArchive archive, string mainPart, List<Relationship> links)
{
    /// <summary>Where the main part is sought in an archive that lacks the link to it.</summary>
    private const string UsualMainPart = "xl/workbook.xml";

    private readonly ILookup<string?, Relationship> linksById = links.ToLookup(link => link.Id);
    private readonly HashSet<string> partsOfSheets = new(StringComparer.OrdinalIgnoreCase);

    public WorkbookArchive Archive => archive;

    /// <summary>The part that lists the sheets.</summary>
    public string MainPart => mainPart;

    public bool IsBinary => mainPart.EndsWith(".bin", StringComparison.OrdinalIgnoreCase);

    public string? SharedTextsPart => PartOfType("sharedStrings");

    public string? StylesPart => PartOfType("styles");

    /// <summary>The package that an archive holds, or null if it has no main part.</summary>
    public static WorkbookPackage? Find(WorkbookArchive archive)
    {
        var main = Relationship.ReadAll(archive, Relationship.Root).Find(link => link.Type == "officeDocument");
        if (main is null && !archive.Has(UsualMainPart))
        {
            return null;
        }

        string part = main?.Part ?? UsualMainPart;
        return new(archive, part, Relationship.ReadAll(archive, part));
    }

    /// <summary>The sheet that a tab links to, or null if it holds something else, such as a chart.</summary>
    /// <exception cref="InvalidDataException">Another tab leads to the same part.</exception>
    public SheetEntry? Sheet(string name, string linkId, bool isVisible)
    {
        var link = linksById[linkId].FirstOrDefault();
        if (link is not { Type: "worksheet" })
        {
            return null;
        }

        if (!partsOfSheets.Add(link.Part))
        {
            throw new InvalidDataException("Two sheets have the same part.");
        }

        return new SheetEntry(name, link.Part, isVisible);
    }

    private string? PartOfType(string type) => links.Find(link => link.Type == type && archive.Has(link.Part))?.Part;
}
