using Lotwise.Files;
using Lotwise.Workspaces.Data;
using Microsoft.Data.Sqlite;

namespace Lotwise.Workspaces.Storage;

/// <summary>The plant's rows in a workspace's file, and the file's own facts. Use it within a transaction.</summary>
internal sealed class RowStore(WorkspaceFile file)
{
    private const string AllRows = "SELECT id, plant_table, cells, checksum = crc32(cells) FROM plant_rows";

    private const string SaveRow =
        "INSERT OR REPLACE INTO plant_rows (id, plant_table, cells, checksum) VALUES ($1, $2, $3, crc32($3))";

    /// <summary>It grows with every change, undo and redo.</summary>
    public long Revision => file.Value<long>("SELECT revision FROM workspace");

    /// <inheritdoc cref="Snapshot.Identity"/>
    public string Identity => file.Value<string>("SELECT identity FROM workspace") ?? throw file.Faults.Damaged();

    /// <inheritdoc cref="Snapshot.OriginalIdentity"/>
    public string? OriginalIdentity => file.Value<string>("SELECT original_identity FROM workspace");

    /// <summary>The id of the workspace that this is a what-if of, or null.</summary>
    public string? WhatIfOf => file.Value<string>("SELECT what_if_of FROM workspace");

    public PlantSettings LoadSettings()
    {
        var rows = file.Rows($"{AllRows} WHERE plant_table = $1", ReadRow, PlantTable.Settings.Word());
        return rows is [{ After: { } row }] ? new(row) : throw file.Faults.Damaged();
    }

    public PlantData Load()
    {
        try
        {
            LoadSettings().ToOptions();
        }
        catch (UnreadableException)
        {
            throw file.Faults.Damaged();
        }

        int lastRowId = (int)file.Value<long>("SELECT last_row_id FROM workspace");
        return PlantData.WithoutRows(lastRowId).With(file.Rows(AllRows, ReadRow));
    }

    /// <summary>Writes some changes, as the next revision.</summary>
    public void Save(IReadOnlyList<RowChange> changes, int lastRowId)
    {
        foreach (var change in changes)
        {
            if (change.After is { } row)
            {
                file.Execute(SaveRow, row.Id, change.Table.Word(), StoredJson.Write(row.Cells));
            }
            else
            {
                file.Execute("DELETE FROM plant_rows WHERE id = $1", change.Before!.Id);
            }
        }

        file.Execute("UPDATE workspace SET revision = revision + 1, last_row_id = $1", lastRowId);
    }

    /// <summary>Makes the file a what-if of another workspace, with its present rows as the original ones.</summary>
    public void MarkAsWhatIf(string original)
    {
        byte[] rows = StoredJson.Pack(Load().ChangesSince(PlantData.WithoutRows(lastRowId: 0)));
        const string Statement =
            "UPDATE workspace SET what_if_of = $1, original_identity = identity, original_rows = $2";
        file.Execute(Statement, original, rows);
    }

    public void MarkAsPlant() =>
        file.Execute("UPDATE workspace SET what_if_of = NULL, original_identity = NULL, original_rows = NULL");

    /// <summary>Tells a copy from the workspace that it was copied from.</summary>
    public void RenewIdentity() => file.Execute("UPDATE workspace SET identity = hex(randomblob(16))");

    /// <summary>The rows of a what-if as they were when it was copied, or null if this is none.</summary>
    public PlantData? LoadOriginal()
    {
        if (file.Value<byte[]>("SELECT original_rows FROM workspace") is not { } rows)
        {
            return null;
        }

        return PlantData.WithoutRows(lastRowId: 0).With(StoredJson.Unpack<RowChange[]>(rows));
    }

    private RowChange ReadRow(SqliteDataReader reader)
    {
        bool isIntact = reader.GetBoolean(3);
        if (!isIntact)
        {
            throw file.Faults.Damaged();
        }

        var table = StoredWords.Tables.Parse(reader.GetString(1));
        var cells = StoredJson.Read<Dictionary<string, string>>(reader.GetString(2));
        return new(table, Before: null, new TableRow(reader.GetInt32(0), cells));
    }
}
