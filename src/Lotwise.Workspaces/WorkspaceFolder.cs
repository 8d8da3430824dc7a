using System.Text;
using Lotwise.Model;
using Lotwise.Workspaces.Data;
using Lotwise.Workspaces.Storage;

namespace Lotwise.Workspaces;

/// <summary>The folder that holds a planner's workspaces, one in each file. Any thread may use it.</summary>
/// <remarks>
/// No text of a user becomes a path. A workspace is looked up among the files that are there, and a new file is named
/// with plain letters and digits only.
/// </remarks>
public sealed class WorkspaceFolder : IDisposable
{
    /// <summary>The environment variable that names the folder, where no option does.</summary>
    public const string Variable = "LOTWISE_DATA";

    /// <summary>The most workspaces of a folder, what-ifs included.</summary>
    public const int MostWorkspaces = 100;

    /// <summary>What a folder's first workspace is called.</summary>
    public const string FirstName = "Plant";

    /// <summary>What the name of a workspace's file ends with.</summary>
    public const string Extension = ".sqlite";

    private const string FirstId = "plant";
    private const int LongestId = 40;

    /// <summary>Windows keeps these names for devices, also with a digit after them.</summary>
    private static readonly string[] DeviceNames = ["con", "prn", "aux", "nul", "com", "lpt"];

    private readonly Lock gate = new();
    private readonly Dictionary<string, Workspace> open = [];
    private readonly WorkspaceFormat format;

    internal WorkspaceFolder(string path, WorkspaceFormat format)
    {
        Location = Path.GetFullPath(path);
        this.format = format;
    }

    /// <summary>
    /// Where workspaces are kept unless the user names a folder. Null if the user has no data folder.
    /// </summary>
    public static string? UsualLocation
    {
        get
        {
            if (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } named)
            {
                return named;
            }

            const Environment.SpecialFolder UserData = Environment.SpecialFolder.LocalApplicationData;
            string userData = Environment.GetFolderPath(UserData, Environment.SpecialFolderOption.DoNotVerify);
            return userData == "" ? null : Path.Combine(userData, "Lotwise");
        }
    }

    /// <summary>The folder's full path.</summary>
    public string Location { get; }

    /// <summary>A folder as it is. It need not be there, and is only made for a new workspace.</summary>
    public static WorkspaceFolder At(string path) => new(path, WorkspaceFormat.Current);

    /// <summary>Opens a folder. If it has no workspace yet, it gets an empty one.</summary>
    /// <exception cref="WorkspaceException">The folder cannot be made or written.</exception>
    public static WorkspaceFolder Open(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
            var folder = new WorkspaceFolder(path, WorkspaceFormat.Current);
            if (folder.Ids().Count == 0)
            {
                folder.Create(FirstName);
            }

            return folder;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var diagnostic = new Diagnostic(
                "data-folder-unusable",
                $"Cannot keep workspaces in {path}. {error.Message}"
            );
            throw new WorkspaceException(WorkspaceFault.NotSaved, diagnostic.WithRemedy($"Choose another folder."));
        }
    }

    /// <summary>All workspaces, also those that cannot be opened.</summary>
    public List<WorkspaceEntry> List() => Ids().ConvertAll(EntryOf);

    /// <summary>The workspace with an id or a name. It stays open until the folder is disposed of.</summary>
    /// <param name="name">Its id or its name. Null takes the folder's first workspace.</param>
    /// <exception cref="WorkspaceException">There is none, or it cannot be opened.</exception>
    public Workspace Get(string? name)
    {
        lock (gate)
        {
            string id = FindId(name) ?? throw Unknown(name ?? FirstName);
            if (!open.TryGetValue(id, out var workspace))
            {
                workspace = new(id, WorkspaceFile.Open(PathOf(id), format));
                open[id] = workspace;
            }

            return workspace;
        }
    }

    /// <summary>Makes an empty workspace that starts today.</summary>
    public Workspace Create(string name) => Add(name, path =>
        {
            var data = PlantData.Empty(name, DateOnly.FromDateTime(DateTime.Now));
            using var file = WorkspaceFile.Create(path, format);
            file.Write(() =>
                new RowStore(file).Save([new(PlantTable.Settings, null, data.SettingsRow)], data.LastRowId)
            );
        });

    /// <summary>Copies a workspace with all its schedules. The copy has nothing to undo.</summary>
    /// <param name="source">The workspace.</param>
    /// <param name="name">The name of the copy.</param>
    /// <param name="isWhatIf">Whether the copy's changes can later be adopted into the source.</param>
    public Workspace Copy(Workspace source, string name, bool isWhatIf) => Add(name, path =>
        {
            source.CopyTo(path);
            using var file = WorkspaceFile.Open(path, format);
            file.Write(() => PrepareCopy(file, name, isWhatIf ? source.Id : null));
        });

    /// <summary>Removes a what-if with its file. A plant is only ever removed by hand.</summary>
    public void Drop(Workspace whatIf)
    {
        if (whatIf.Read().WhatIfOf is null)
        {
            Phrase problem = $"Only a what-if can be dropped.";
            throw WorkspaceException.Refused("not-a-what-if", problem, $"To remove a plant, delete its file.");
        }

        lock (gate)
        {
            open.Remove(whatIf.Id);
            whatIf.Dispose();
            File.Delete(PathOf(whatIf.Id));
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            foreach (var workspace in open.Values)
            {
                workspace.Dispose();
            }
        }
    }

    internal static WorkspaceException Unknown(string name)
    {
        var diagnostic = new Diagnostic("unknown-workspace", $"There is no workspace {Words.Quote(name)}.");
        return new(WorkspaceFault.NotFound, diagnostic.WithValue("value", name));
    }

    private static void PrepareCopy(WorkspaceFile file, string name, string? whatIfOf)
    {
        var rows = new RowStore(file);
        var data = rows.Load();
        var editor = new PlantEditor(data);
        editor.SetSetting(Columns.Name, name);
        rows.Save(editor.Changes, data.LastRowId);
        new ChangeLog(file).Clear();
        if (whatIfOf is null)
        {
            rows.MarkAsPlant();
        }
        else
        {
            rows.MarkAsWhatIf(whatIfOf);
        }

        rows.RenewIdentity();
    }

    /// <summary>A name's plain letters and digits, with a hyphen for whatever stands between them.</summary>
    private static string StemOf(string name)
    {
        var letters = new StringBuilder();
        foreach (char letter in SameName.Decompose(name).Where(letter => char.IsAscii(letter)))
        {
            letters.Append(char.IsAsciiLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ');
        }

        letters.Length = Math.Min(letters.Length, LongestId);
        string stem = string.Join('-', letters.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries));
        bool isUnfit = stem == "" || DeviceNames.Contains(stem.TrimEnd("0123456789".ToCharArray()));
        return isUnfit ? "workspace" : stem;
    }

    private string PathOf(string id) => Path.Combine(Location, id + Extension);

    private List<string> Ids()
    {
        var files = Directory.Exists(Location) ? Directory.EnumerateFiles(Location, $"*{Extension}") : [];
        return [.. files.Select(path => Path.GetFileNameWithoutExtension(path)).Order(StringComparer.Ordinal)];
    }

    private string? FindId(string? name)
    {
        var ids = Ids();
        if (ids.Contains(name ?? FirstId))
        {
            return name ?? FirstId;
        }

        var entries = ids.Select(EntryOf);
        if (name is null)
        {
            return entries.OrderBy(entry => entry.WhatIfOf is not null).FirstOrDefault()?.Id;
        }

        // The name of a workspace that cannot be opened is only known from that of its file.
        var named = entries.FirstOrDefault(entry => SameName.IgnoringCase.Equals(entry.Name, name));
        return (named ?? entries.FirstOrDefault(entry => entry.Problem is not null && entry.Id == StemOf(name)))?.Id;
    }

    private WorkspaceEntry EntryOf(string id)
    {
        try
        {
            using var file = WorkspaceFile.Peek(PathOf(id), format);
            var rows = new RowStore(file);
            return file.Read(() => new WorkspaceEntry(id, rows.LoadSettings().Name) { WhatIfOf = rows.WhatIfOf });
        }
        catch (WorkspaceException error)
        {
            return new(id, id) { Problem = error.Diagnostic };
        }
    }

    /// <summary>The file gets its name only once it is whole, so a crash leaves no half of a workspace.</summary>
    private Workspace Add(string name, Action<string> write)
    {
        PlantLimits.CheckName(name);
        lock (gate)
        {
            string id = FreeId(name);
            string partial = Path.Combine(Location, $"{id}.{Guid.NewGuid():N}.partial");
            try
            {
                Directory.CreateDirectory(Location);
                write(partial);
                File.Move(partial, PathOf(id));
            }
            catch (Exception error) when (FileFaults.IsOfFile(error))
            {
                throw new FileFaults(id + Extension).Of(error);
            }
            finally
            {
                WorkspaceFile.DeleteIfThere(partial);
            }

            return Get(id);
        }
    }

    private string FreeId(string name)
    {
        var entries = List();
        if (entries.Count >= MostWorkspaces)
        {
            Phrase problem = $"The folder has {MostWorkspaces} workspaces, which is the limit.";
            throw WorkspaceException.Refused("too-many-workspaces", problem, $"Drop some what-ifs.");
        }

        if (entries.Exists(entry => SameName.IgnoringCase.Equals(entry.Name, name)))
        {
            Phrase problem = $"There is a workspace {Words.Quote(name)} already.";
            throw WorkspaceException.Refused("name-taken", problem, $"Choose another name.");
        }

        var taken = entries.Select(entry => entry.Id).ToHashSet(StringComparer.OrdinalIgnoreCase);
        string stem = StemOf(name);
        string id = stem;
        for (int number = 2; taken.Contains(id); number++)
        {
            id = $"{stem}-{number}";
        }

        return id;
    }
}
