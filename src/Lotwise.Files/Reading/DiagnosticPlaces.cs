using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Adds to a diagnostic's values where in a file it arose. Its words stay as they are.</summary>
public static class DiagnosticPlaces
{
    /// <summary>The same with the value <c>file</c>.</summary>
    public static Diagnostic InFile(this Diagnostic diagnostic, string file) => diagnostic.WithValue("file", file);

    /// <summary>The same with the values <c>file</c> and <c>row</c>.</summary>
    public static Diagnostic InRow(this Diagnostic diagnostic, string file, int row) =>
        diagnostic.InFile(file).WithValue("row", row);
}
