namespace Lotwise.Files.Reading.Workbooks;

/// <summary>What a sheet may hide, by hand or with a filter.</summary>
[Flags]
public enum HiddenParts
{
    None = 0,
    Rows = 1,
    Columns = 2,
    All = Rows | Columns,
}
