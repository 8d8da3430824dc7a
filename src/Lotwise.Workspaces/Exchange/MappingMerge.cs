using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>Remembers what the planner's own headers mean.</summary>
internal sealed class MappingMerge(PlantData data, PlantEditor editor, Findings findings)
{
    /// <summary>What a plant remembers.</summary>
    public static IEnumerable<HeaderMeaning> Of(PlantData data) =>
        data[PlantTable.Mappings].Select(row => new HeaderMeaning(row[Columns.Header], row[Columns.Field]));

    /// <param name="file">A file that may have a sheet Mappings, or null.</param>
    /// <param name="options">What the planner has just said, which counts more.</param>
    public void Merge(PlantFile? file, ReadOptions options)
    {
        var sheet = file is null ? null : ExportedTables.ReadSheet(file, PlantTable.Mappings, findings);
        var ofSheet = (sheet?.Rows ?? []).Select(row => new HeaderMeaning(row[Columns.Header], row[Columns.Field]));
        var oldRows = data[PlantTable.Mappings].ToLookup(row => new HeaderMeaning(row[Columns.Header], "").Key);
        foreach (var meaning in HeaderMeaning.In(options).Concat(ofSheet).DistinctBy(meaning => meaning.Key))
        {
            if (oldRows[meaning.Key].FirstOrDefault() is { } old)
            {
                editor.Set(PlantTable.Mappings, old.Id, Columns.Field, meaning.Column);
            }
            else
            {
                editor.Add(
                    PlantTable.Mappings,
                    [new(Columns.Header, meaning.Header), new(Columns.Field, meaning.Column)]
                );
            }
        }
    }
}
