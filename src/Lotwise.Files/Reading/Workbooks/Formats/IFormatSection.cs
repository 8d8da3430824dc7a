namespace Lotwise.Files.Reading.Workbooks;

/// <summary>The part of a number format that holds for some numbers, such as the negative ones.</summary>
internal interface IFormatSection
{
    /// <summary>What a number means when it is shown in this way.</summary>
    SheetCell Show(double value);
}
