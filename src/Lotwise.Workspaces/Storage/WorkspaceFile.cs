using System.IO.Hashing;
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
    private readonly WorkspaceFormat format;
    private long seenDataVersion;

    private WorkspaceFile(string path, WorkspaceFormat format, SqliteOpenMode mode)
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
        this.format = format;
        Faults = new(Path.GetFileName(path));
    }

    public FileFaults Faults { get; }

    /// <summary>Makes a file with the tables of a format, and no rows.</summary>
    /// <exception cref="WorkspaceException">It cannot be written.</exception>
    public static WorkspaceFile Create(string path, WorkspaceFormat format) =>
        Connect(path, format, SqliteOpenMode.ReadWriteCreate, file => file.Write(() =>
            {
                file.Execute($"PRAGMA application_id = {WorkspaceFormat.ApplicationId}");
                file.TakeSteps(from: 0);
            }));

    /// <summary>Opens and checks a file. One of an older format is copied, and then upgraded.</summary>
    /// <exception cref="WorkspaceException">It is damaged, of a newer format, or no workspace.</exception>
    public static WorkspaceFile Open(string path, WorkspaceFormat format) =>
        Connect(path, format, SqliteOpenMode.ReadWrite, file =>
        {
            long version = file.CheckVersion();
            if (!file.Read(file.IsWhole))
            {
                throw file.Faults.Damaged();
            }

            if (version < format.Version)
            {
                file.Upgrade(version);
            }
        });

    /// <summary>Opens a file only to look at its name, without the check of all its pages.</summary>
    /// <inheritdoc cref="Open"/>
    public static WorkspaceFile Peek(string path, WorkspaceFormat format) =>
        Connect(path, format, SqliteOpenMode.ReadWrite, file => file.CheckVersion());

    /// <summary>Removes a file that was only begun. Its folder may be missing too.</summary>
    public static void DeleteIfThere(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }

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
        long dataVersion = Value<long>("PRAGMA data_version");
        if (dataVersion == seenDataVersion)
        {
            return false;
        }

        // That may have been a newer Lotwise, which has upgraded it.
        CheckVersion();
        seenDataVersion = dataVersion;
        return true;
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

    private static WorkspaceFile Connect(
        string path,
        WorkspaceFormat format,
        SqliteOpenMode mode,
        Action<WorkspaceFile> prepare
    )
    {
        var file = new WorkspaceFile(path, format, mode);
        try
        {
            file.connection.Open();
            file.connection.CreateFunction("crc32", (byte[] text) => (long)Crc32.HashToUInt32(text));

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

    private long CheckVersion()
    {
        long version = Value<long>("PRAGMA user_version");
        if (Value<long>("PRAGMA application_id") != WorkspaceFormat.ApplicationId || version < 1)
        {
            throw Faults.Foreign();
        }

        return version <= format.Version ? version : throw Faults.Newer(version, format.Version);
    }

    /// <summary>SQLite itself reads the missing end of a last page as zeros.</summary>
    private bool IsWhole()
    {
        if (Value<string>("PRAGMA integrity_check(1)") != "ok")
        {
            return false;
        }

        var file = File.ResolveLinkTarget(path, returnFinalTarget: true) as FileInfo ?? new FileInfo(path);
        return file.Length >= Value<long>("PRAGMA page_count") * Value<long>("PRAGMA page_size");
    }

    /// <summary>The copy lets an older Lotwise go on with the workspace as it was.</summary>
    private void Upgrade(long version)
    {
        string partial = $"{path}.{Guid.NewGuid():N}.partial";
        try
        {
            Execute("VACUUM INTO $1", partial);
            using var transaction = connection.BeginTransaction();

            // Another program may have upgraded it meanwhile, and its copy must stay.
            if (CheckVersion() == version)
            {
                File.Move(partial, $"{path}.format-{version}", overwrite: true);
            }

            TakeSteps(from: (int)CheckVersion());
            transaction.Commit();
        }
        catch (Exception error) when (FileFaults.IsOfFile(error))
        {
            throw Faults.NotUpgraded(error);
        }
        finally
        {
            DeleteIfThere(partial);
        }
    }

    private void TakeSteps(int from)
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
