using System.Runtime.CompilerServices;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>A what-if at one moment, with the rows that it was copied from.</summary>
/// <param name="Now">The what-if.</param>
/// <param name="Original">Its rows as they were when it was copied.</param>
public sealed record WhatIfSnapshot(Snapshot Now, PlantData Original)
{
    // A screen asks for these several times a second, and they take long to find in a large plant.
    private static readonly ConditionalWeakTable<Workspace, PlantData> Originals = [];
    private static readonly ConditionalWeakTable<PlantData, List<DescribedChange>> Descriptions = [];

    public string Name => Now.Data.Settings.Name;

    /// <exception cref="WorkspaceException">The workspace is no what-if.</exception>
    public static WhatIfSnapshot Of(Workspace workspace) =>
        new(workspace.Read(), Originals.GetValue(workspace, OriginalOf));

    /// <summary>All that was changed in it, but for its name.</summary>
    public List<RowChange> Changes() => ChangesOf(Now.Data);

    /// <summary>The same in plain words.</summary>
    public IReadOnlyList<DescribedChange> Describe() =>
        Descriptions.GetValue(Now.Data, _ => DescribedChange.Of(Changes()));

    /// <summary>Why a comparison with its plant shows more than the effect of its changes, or null.</summary>
    public Unfairness? UnfairnessAgainst(Snapshot plant)
    {
        if (plant.Start != Now.Start)
        {
            return Unfairness.OtherDay;
        }

        if (ChangesOf(plant.Data).Exists(BearsOnSchedule))
        {
            return Unfairness.PlantChanged;
        }

        bool endsOnSameDay = plant.Until == Now.Until;
        return endsOnSameDay ? null : Unfairness.OtherHorizon;
    }

    private static PlantData OriginalOf(Workspace workspace)
    {
        Phrase problem = $"{Words.Quote(workspace.Id)} is no what-if.";
        return workspace.OriginalData() ?? throw WorkspaceException.Refused("not-a-what-if", problem, $"Choose one.");
    }

    private static bool BearsOnSchedule(RowChange change)
    {
        if (change.Table == PlantTable.Mappings)
        {
            return false;
        }

        if (change.Before is null || change.After is null)
        {
            return true;
        }

        return !change.Before.ColumnsThatDiffer(change.After).All(Columns.IsOnlyForPeople);
    }

    private List<RowChange> ChangesOf(PlantData data)
    {
        var editor = new PlantEditor(data);
        editor.SetSetting(Columns.Name, Original.Settings.Name);
        return editor.ToData().ChangesSince(Original);
    }
}
