using System.Security.Cryptography;
using System.Text;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Lines;

/// <summary>All the rows that one line's schedule depends on.</summary>
public sealed class LineInput
{
    private readonly Lazy<string> fingerprint;
    private readonly Lazy<LineReading> reading;

    internal LineInput(string key, PlantCalendar calendar, long revision)
    {
        Key = key;
        Calendar = calendar;
        Revision = revision;
        fingerprint = new(TakeFingerprint);
        reading = new(() => LineReading.Of(this));
    }

    /// <summary>What tells it from the other lines, however its name is spelt. Saved schedules hold it.</summary>
    public string Key { get; }

    /// <summary>Its name, or null for the line that an item without one has to itself.</summary>
    public string? Name => Items[0].Line;

    /// <summary>What to call it on a screen.</summary>
    public string Label => Name ?? Items[0].Name;

    public List<ItemInput> Items { get; } = [];

    /// <summary>Its rows in the table of lines. More than one is a mistake, which reading them reports.</summary>
    public List<TableRow> Rows { get; } = [];

    public PlantCalendar Calendar { get; }

    /// <summary>The workspace's revision in which one of its rows last changed.</summary>
    public long Revision { get; }

    /// <summary>A hash of the cells that bear on the schedule. While it stays, a schedule is up to date.</summary>
    public string Fingerprint => fingerprint.Value;

    /// <summary>What its rows mean, and what is wrong with them.</summary>
    public LineReading Reading => reading.Value;

    internal bool HasSameRows(LineInput other) =>
        Calendar == other.Calendar && OwnRows().SequenceEqual(other.OwnRows(), ReferenceEqualityComparer.Instance);

    private IEnumerable<TableRow> OwnRows() => Rows.Concat(Items.SelectMany(item => item.AllRows()));

    /// <summary>It leaves out the rows' ids, so that a copy of the plant has the same fingerprints.</summary>
    /// <remarks>It belongs to the file's format. Another hash would outdate every saved schedule.</remarks>
    private string TakeFingerprint()
    {
        var text = new StringBuilder();
        foreach (var row in Calendar.Rows.Concat(OwnRows()))
        {
            var cells = row.Cells.Where(cell => !Columns.IsOnlyForPeople(cell.Key));
            foreach (var (column, cell) in cells.OrderBy(cell => cell.Key, StringComparer.Ordinal))
            {
                // With its length before it, no text can pass for the end of one cell and the start of the next.
                text.Append(column).Append('=').Append(cell.Length).Append(':').Append(cell);
            }

            text.Append('\n');
        }

        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(text.ToString())));
    }
}
