using OpenMcdf;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Takes the workbook out of the container that an .xls file is (MS-CFB), with OpenMcdf.</summary>
internal static class CompoundFile
{
    /// <exception cref="UnreadableException">
    /// It is damaged, is encrypted, or holds another kind of document.
    /// </exception>
    public static byte[] ReadWorkbookStream(Stream file, string name)
    {
        try
        {
            using var root = RootStorage.Open(ReadOnly(file), StorageModeFlags.LeaveOpen);
            return Read(root, file.Length, name);
        }
        catch (Exception error) when (error is IOException or IndexOutOfRangeException)
        {
            throw WorkbookDamage.Damaged(name);
        }
    }

    /// <summary>OpenMcdf opens a stream for editing if it can be written, and may then change it.</summary>
    private static Stream ReadOnly(Stream file)
    {
        if (!file.CanWrite)
        {
            return file;
        }

        byte[] bytes = new byte[file.Length];
        file.ReadExactly(bytes);
        return new MemoryStream(bytes, writable: false);
    }

    private static byte[] Read(RootStorage root, long fileBytes, string name)
    {
        // Excel 5 and 95 call it Book.
        if (!root.TryOpenStream("Workbook", out var stream) && !root.TryOpenStream("Book", out stream))
        {
            throw root.ContainsEntry("EncryptedPackage")
                ? WorkbookFile.Encrypted(name)
                : WorkbookFile.NotAWorkbook(name, "another kind of document");
        }

        using (stream)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThan(stream.Length, fileBytes);
            byte[] bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
    }
}
