using Microsoft.Data.Sqlite;

namespace Lotwise.Workspaces.Storage;

/// <summary>An open SQLite file of a workspace. It is for one thread at a time.</summary>
/// <remarks>
/// It keeps SQLite's rollback journal, so the workspace is whole in its one file whenever nothing is being written.
/// A write that is cut off, by a crash or a full disk, is undone from that journal.
/// </remarks>
internal sealed class WorkspaceFile : IDisposable
{
    /// <summary>How long to wait for another program that is writing, such as a nightly job.</summary>
    private const int WaitSeconds = 20;

    private readonly SqliteConnection connection;
    private readonly string path;
    private long seenDataVersion;

    private WorkspaceFile(string path, SqliteOpenMode mode)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = path,
            Mode = mode,
            Pooling = false,
            DefaultTimeout = WaitSeconds,
        };
        connection = new(settings.ToString());
        this.path = path;
        Faults = new(Path.GetFileName(path));
    }

    public FileFaults Faults { get; }

    /// <summary>Makes a file with the tables of a format, and no rows.</summary>
    /// <exception cref="WorkspaceException">It cannot be written.</exception>
    public static WorkspaceFile Create(string path, WorkspaceFormat format) =>
        Connect(path, SqliteOpenMode.ReadWriteCreate, file => file.Write(() =>
            {
                file.Execute($"PRAGMA application_id = {WorkspaceFormat.ApplicationId}");
                file.TakeSteps(format, from: 0);
            }));

    /// <summary>Opens and checks a file. One of an older format is copied, and then upgraded.</summary>
    /// <exception cref="WorkspaceException">It is damaged, of a newer format, or no workspace.</exception>
    public static WorkspaceFile Open(string path, WorkspaceFormat format) =>
        Connect(path, SqliteOpenMode.ReadWrite, file =>
        {
            long version = file.CheckVersion(format);
            if (file.Value<string>("PRAGMA quick_check(1)") != "ok")
            {
                throw file.Faults.Damaged();
            }

            if (version < format.Version)
            {
                file.Upgrade(format, version);
            }
        });

    /// <summary>Opens a file only to look at its name, without the check of all its pages.</summary>
    /// <inheritdoc cref="Open"/>
    public static WorkspaceFile Peek(string path, WorkspaceFormat format) =>
        Connect(path, SqliteOpenMode.ReadWrite, file => file.CheckVersion(format));

    public void Dispose() => connection.Dispose();

    /// <summary>Runs some reads, which all see the file as it is at one moment.</summary>
    /// <exception cref="WorkspaceException">The file cannot be read.</exception>
    public T Read<T>(Func<T> read) => InTransaction(read, isDeferred: true);

    /// <summary>Runs some writes in one transaction. When it returns, they are on the disk.</summary>
    /// <exception cref="WorkspaceException">Nothing was written.</exception>
    public T Write<T>(Func<T> write) => InTransaction(write, isDeferred: false);

    /// <inheritdoc cref="Write{T}"/>
    public void Write(Action write) =>
        Write(() =>
        {
            write();
            return true;
        });

    /// <summary>Whether another connection has written to the file since this was last asked.</summary>
    public bool WasChangedElsewhere()
    {
        long seen = seenDataVersion;
        seenDataVersion = Value<long>("PRAGMA data_version");
        return seenDataVersion != seen;
    }

    /// <summary>Writes a whole copy, to a file that is not there yet.</summary>
    /// <exception cref="WorkspaceException">It cannot be written.</exception>
    public void CopyTo(string target)
    {
        try
        {
            Execute("VACUUM INTO $1", target);
        }
        catch (SqliteException error)
        {
            throw Faults.Of(error);
        }
    }

    /// <summary>Runs a statement. Its parameters are called $1, $2 and so on.</summary>
    public void Execute(string sql, params object?[] parameters)
    {
        using var command = Command(sql, parameters);
        command.ExecuteNonQuery();
    }

    /// <summary>The first value that a query finds, or else the default.</summary>
    public T? Value<T>(string sql, params object?[] parameters)
    {
        using var command = Command(sql, parameters);
        return command.ExecuteScalar() is T value ? value : default;
    }

    /// <summary>All rows that a query finds.</summary>
    public List<T> Rows<T>(string sql, Func<SqliteDataReader, T> read, params object?[] parameters)
    {
        using var command = Command(sql, parameters);
        using var reader = command.ExecuteReader();
        List<T> rows = [];
        while (reader.Read())
        {
            rows.Add(read(reader));
        }

        return rows;
    }

    private static WorkspaceFile Connect(string path, SqliteOpenMode mode, Action<WorkspaceFile> prepare)
    {
        var file = new WorkspaceFile(path, mode);
        try
        {
            file.connection.Open();

            // EXTRA also waits until the journal is gone from the disk, so that a power cut cannot undo a commit.
            file.Execute("PRAGMA synchronous = EXTRA");
            prepare(file);
            return file;
        }
        catch (Exception error)
        {
            file.Dispose();
            if (FileFaults.IsOfFile(error))
            {
                throw file.Faults.Of(error);
            }

            throw;
        }
    }

    private long CheckVersion(WorkspaceFormat format)
    {
        long version = Value<long>("PRAGMA user_version");
        if (Value<long>("PRAGMA application_id") != WorkspaceFormat.ApplicationId || version < 1)
        {
            throw Faults.Foreign();
        }

        return version <= format.Version ? version : throw Faults.Newer(version, format.Version);
    }

    /// <summary>The copy lets an older Lotwise go on with the workspace as it was.</summary>
    private void Upgrade(WorkspaceFormat format, long version)
    {
        try
        {
            string backup = $"{path}.format-{version}";
            File.Delete(backup);
            Execute("VACUUM INTO $1", backup);
            using var transaction = connection.BeginTransaction();
            TakeSteps(format, from: (int)Value<long>("PRAGMA user_version"));
            transaction.Commit();
        }
        catch (Exception error) when (FileFaults.IsOfFile(error))
        {
            throw Faults.NotUpgraded(error);
        }
    }

    private void TakeSteps(WorkspaceFormat format, int from)
    {
        foreach (string step in format.Steps.Skip(from))
        {
            Execute(step);
        }

        Execute($"PRAGMA user_version = {format.Version}");
    }

    private T InTransaction<T>(Func<T> work, bool isDeferred)
    {
        try
        {
            using var transaction = connection.BeginTransaction(isDeferred);
            var result = work();
            transaction.Commit();
            return result;
        }
        catch (Exception error) when (FileFaults.IsOfFile(error))
        {
            throw Faults.Of(error);
        }
    }

    private SqliteCommand Command(string sql, object?[] parameters)
    {
        var command = connection.CreateCommand();
        command.CommandText = sql;
        foreach (var (index, value) in parameters.Index())
        {
            command.Parameters.AddWithValue($"${index + 1}", value ?? DBNull.Value);
        }

        return command;
    }
}
