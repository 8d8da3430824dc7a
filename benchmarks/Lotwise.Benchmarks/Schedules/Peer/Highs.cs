using System.Runtime.InteropServices;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>
/// The C interface of the HiGHS that Google.OrTools ships for Linux. It keeps a program between solves, where the
/// wrapper in OR-Tools builds it again for each.
/// </summary>
/// <remarks>Each function that returns an integer returns a status, which is negative for an error.</remarks>
internal static partial class Highs
{
    public const int IntegerColumn = 1;
    public const int FeasibleSolution = 2;

    private const string Library = "libhighs.so.1";

    [LibraryImport(Library, EntryPoint = "Highs_create")]
    public static partial nint Create();

    [LibraryImport(Library, EntryPoint = "Highs_destroy")]
    public static partial void Destroy(nint solver);

    [LibraryImport(Library, EntryPoint = "Highs_addVar")]
    public static partial int AddColumn(nint solver, double lower, double upper);

    [LibraryImport(Library, EntryPoint = "Highs_changeColIntegrality")]
    public static partial int SetColumnKind(nint solver, int column, int kind);

    [LibraryImport(Library, EntryPoint = "Highs_changeColCost")]
    public static partial int SetCost(nint solver, int column, double cost);

    [LibraryImport(Library, EntryPoint = "Highs_addRow")]
    public static partial int AddRow(
        nint solver,
        double lower,
        double upper,
        int count,
        ReadOnlySpan<int> columns,
        ReadOnlySpan<double> factors
    );

    /// <summary>HiGHS reads the text as a number or a truth value where the option needs one.</summary>
    [LibraryImport(Library, EntryPoint = "Highs_setStringOptionValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int SetOption(nint solver, string name, string value);

    [LibraryImport(Library, EntryPoint = "Highs_changeColBounds")]
    public static partial int SetBounds(nint solver, int column, double lower, double upper);

    /// <summary>The last three arguments are null pointers, for the parts of a solution that are not given.</summary>
    [LibraryImport(Library, EntryPoint = "Highs_setSolution")]
    public static partial int SetSolution(
        nint solver,
        ReadOnlySpan<double> columns,
        nint rows,
        nint columnDuals,
        nint rowDuals
    );

    [LibraryImport(Library, EntryPoint = "Highs_zeroAllClocks")]
    public static partial int ResetClocks(nint solver);

    [LibraryImport(Library, EntryPoint = "Highs_run")]
    public static partial int Run(nint solver);

    [LibraryImport(Library, EntryPoint = "Highs_getIntInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetInteger(nint solver, string name, out int value);

    [LibraryImport(Library, EntryPoint = "Highs_getDoubleInfoValue", StringMarshalling = StringMarshalling.Utf8)]
    public static partial int GetNumber(nint solver, string name, out double value);

    /// <summary>The last three arguments are null pointers, for the parts of a solution that are not wanted.</summary>
    [LibraryImport(Library, EntryPoint = "Highs_getSolution")]
    public static partial int GetSolution(
        nint solver,
        Span<double> columns,
        nint columnDuals,
        nint rows,
        nint rowDuals
    );
}
