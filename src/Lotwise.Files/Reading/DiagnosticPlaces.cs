using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Adds to a diagnostic where in a file it arose.</summary>
public static class DiagnosticPlaces
{
    /// <summary>The same with the value <c>file</c>. Its words stay as they are.</summary>
    public static Diagnostic InFile(this Diagnostic diagnostic, string file) => diagnostic.WithValue("file", file);

    /// <summary>The same with the values <c>file</c> and <c>row</c>. Its words stay as they are.</summary>
    public static Diagnostic InRow(this Diagnostic diagnostic, string file, int row) =>
        diagnostic.InFile(file).WithValue("row", row);

    /// <summary>The same with the file both among its values and before its words.</summary>
    public static Diagnostic PrefixedWithFile(this Diagnostic diagnostic, string file) =>
        diagnostic.InFile(file).WithPrefix($"{file}: ");

    /// <summary>The same with the file and the row both among its values and before its words.</summary>
    public static Diagnostic PrefixedWithRow(this Diagnostic diagnostic, string file, int row) =>
        diagnostic.InRow(file, row).WithPrefix($"{file}, row {row}: ");
}
