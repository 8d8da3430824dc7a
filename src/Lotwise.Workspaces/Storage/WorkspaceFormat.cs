namespace Lotwise.Workspaces.Storage;

/// <summary>The layout of a workspace's SQLite file, as the steps that build it.</summary>
/// <remarks>
/// A file's <c>user_version</c> counts the steps that it has been through. A released step never changes: a new
/// layout is a further step, which older files take when they are opened. A further key in
/// <see cref="StoredKeys"/> or word in <see cref="StoredWords"/> needs a step too, even one that does nothing. An older
/// Lotwise then refuses the file as newer, and does not call it damaged.
/// </remarks>
/// <param name="Steps">The SQL of each step. The first makes the tables in an empty file.</param>
internal sealed record WorkspaceFormat(IReadOnlyList<string> Steps)
{
    /// <summary>The letters "Lotw". SQLite keeps them in the file's header, to tell it from other databases.</summary>
    public const int ApplicationId = 0x4C6F7477;

    private const string Version1 = """
        -- One row. The identity is random, since a file's name may be given to another workspace. A what-if has the
        -- file's name and the identity of the workspace that it was copied from, and the rows as they were then.
        CREATE TABLE workspace (
            identity TEXT NOT NULL,
            revision INTEGER NOT NULL,
            last_row_id INTEGER NOT NULL,
            what_if_of TEXT,
            original_identity TEXT,
            original_rows BLOB
        ) STRICT;
        INSERT INTO workspace (identity, revision, last_row_id) VALUES (hex(randomblob(16)), 0, 0);

        -- The rows of all tables. The cells are a JSON object of texts. SQLite does not notice a changed
        -- character, so each row has the crc32() of its cells.
        CREATE TABLE plant_rows (
            id INTEGER PRIMARY KEY,
            plant_table TEXT NOT NULL,
            cells TEXT NOT NULL,
            checksum INTEGER NOT NULL
        ) STRICT;

        -- The last changes, each with its rows before and after. Every blob is JSON, packed with gzip.
        CREATE TABLE changes (
            id INTEGER PRIMARY KEY,
            label TEXT NOT NULL,
            is_undone INTEGER NOT NULL,
            changed_rows BLOB NOT NULL
        ) STRICT;

        -- The last requests that were carried out, so that none is carried out again if its answer was lost.
        CREATE TABLE requests (
            id INTEGER PRIMARY KEY,
            name TEXT NOT NULL UNIQUE
        ) STRICT;

        -- The schedules of single lines, by the fingerprint of the rows that each was made from.
        CREATE TABLE line_plans (
            id INTEGER PRIMARY KEY AUTOINCREMENT,
            line TEXT NOT NULL,
            fingerprint TEXT NOT NULL,
            state TEXT NOT NULL,
            content BLOB NOT NULL
        ) STRICT;
        CREATE INDEX line_plans_by_line ON line_plans (line, fingerprint);

        -- For each day that was planned, the first and the last schedule of each line.
        CREATE TABLE schedules (
            line TEXT NOT NULL,
            day TEXT NOT NULL,
            first_plan INTEGER NOT NULL,
            last_plan INTEGER NOT NULL,
            PRIMARY KEY (line, day)
        ) STRICT;
        """;

    public static WorkspaceFormat Current { get; } = new([Version1]);

    public int Version => Steps.Count;
}
