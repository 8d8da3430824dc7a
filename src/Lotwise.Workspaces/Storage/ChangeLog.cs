using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Storage;

/// <summary>The last changes to a workspace, for undo and redo. Use it within a transaction.</summary>
internal sealed class ChangeLog(WorkspaceFile file)
{
    /// <summary>How many changes can be undone.</summary>
    public const int MostChanges = 200;

    /// <summary>A request is known again until so many others have been carried out.</summary>
    private const int MostRequests = 10_000;

    /// <summary>The change that an undo would take back, or null.</summary>
    public LoggedChange? LastDone =>
        First("SELECT id, label FROM changes WHERE NOT is_undone ORDER BY id DESC LIMIT 1");

    /// <summary>The change that a redo would make again, or null.</summary>
    public LoggedChange? FirstUndone => First("SELECT id, label FROM changes WHERE is_undone ORDER BY id LIMIT 1");

    /// <summary>Notes a request by its name, and tells whether it is new. One that has none is always new.</summary>
    public bool IsNew(string? request)
    {
        if (request is null)
        {
            return true;
        }

        long? id = file.Value<long?>("INSERT OR IGNORE INTO requests (name) VALUES ($1) RETURNING id", request);
        file.Execute("DELETE FROM requests WHERE id <= $1", id - MostRequests);
        return id is not null;
    }

    /// <summary>Adds a change, under the revision that it made. What was undone can no longer be redone.</summary>
    public void Add(long revision, string label, IReadOnlyList<RowChange> rows)
    {
        file.Execute("DELETE FROM changes WHERE is_undone");
        file.Execute(
            "INSERT INTO changes (id, label, is_undone, changed_rows) VALUES ($1, $2, 0, $3)",
            revision,
            label,
            StoredJson.Pack(rows)
        );
        file.Execute(
            "DELETE FROM changes WHERE id NOT IN (SELECT id FROM changes ORDER BY id DESC LIMIT $1)",
            MostChanges
        );
    }

    /// <summary>Marks a change as undone or as done, and gives the changes of rows that make it so.</summary>
    public RowChange[] Mark(long id, bool isUndone)
    {
        file.Execute("UPDATE changes SET is_undone = $1 WHERE id = $2", isUndone, id);
        byte[] packed = file.Value<byte[]>("SELECT changed_rows FROM changes WHERE id = $1", id) ?? [];
        var rows = StoredJson.Unpack<RowChange[]>(packed);
        return isUndone ? Array.ConvertAll(rows, row => row.Reversed()) : rows;
    }

    public void Clear() => file.Execute("DELETE FROM changes");

    private LoggedChange? First(string query) =>
        file.Rows(query, reader => new LoggedChange(reader.GetInt64(0), reader.GetString(1))).FirstOrDefault();
}
