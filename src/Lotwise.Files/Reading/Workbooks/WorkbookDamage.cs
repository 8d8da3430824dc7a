using System.Xml;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Turns what the reader of a broken workbook throws into a diagnostic.</summary>
internal static class WorkbookDamage
{
    /// <summary>Runs a step that reads a workbook.</summary>
    /// <exception cref="UnreadableException">The workbook is damaged.</exception>
    public static T Guarded<T>(string file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsSignOfDamage(error))
        {
            throw Damaged(file);
        }
    }

    public static UnreadableException Damaged(string file) =>
        new(
            new Diagnostic("damaged-workbook", $"{file} is damaged or incomplete, and cannot be read as a workbook.")
                .InFile(file)
                .WithRemedy($"Copy it again, or open it in a spreadsheet and save it as .xlsx.")
        );

    private static bool IsSignOfDamage(Exception error) =>
        error
            is InvalidDataException
                or XmlException
                or NotSupportedException
                or EndOfStreamException
                or ArgumentException
                or FormatException
                or OverflowException
                or KeyNotFoundException
                or InvalidOperationException;
}
