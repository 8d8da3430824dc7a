using Lotwise.Files;
using Lotwise.Model;
using Lotwise.Workspaces.Lines;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>Finds the lines and the items that a ready change is for. Without a name, it is for all.</summary>
internal static class ItemScope
{
    /// <exception cref="WorkspaceException">There is no such line.</exception>
    public static List<LineInput> Lines(PlantLines plant, string? name)
    {
        List<LineInput> lines = [.. plant.Lines.Where(line => Matches(name, line.Label))];
        return name is null || lines.Count > 0 ? lines : throw Unknown("line", name);
    }

    /// <exception cref="WorkspaceException">There is no such line or item.</exception>
    public static List<ItemInput> Items(PlantLines plant, string? line, string? name)
    {
        var ofLines = Lines(plant, line).SelectMany(each => each.Items);
        List<ItemInput> items = [.. ofLines.Where(item => Matches(name, item.Name))];
        return name is null || items.Count > 0 ? items : throw Unknown("item", name);
    }

    public static bool Matches(string? wanted, string? name) =>
        wanted is null || SameLabel.Comparer.Equals(wanted, name);

    private static WorkspaceException Unknown(string what, string name) =>
        WorkspaceException.Refused(
            $"unknown-{what}",
            $"The plant has no {what} {Words.Quote(name)}.",
            $"Choose another one."
        );
}
