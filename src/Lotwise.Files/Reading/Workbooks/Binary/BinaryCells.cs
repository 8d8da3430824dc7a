namespace Lotwise.Files.Reading.Workbooks;

/// <summary>What the two binary formats, .xls and .xlsb, hold in the same way.</summary>
internal static class BinaryCells
{
    private const int HundredthsFlag = 1;
    private const int WholeNumberFlag = 2;
    private const int FlagBits = 2;

    /// <summary>
    /// A number in four bytes, called RK. After two flags it has a whole number, or the upper bits of a double.
    /// </summary>
    public static double Unpack(int packed)
    {
        long upperBits = (long)(packed & ~(HundredthsFlag | WholeNumberFlag)) << 32;
        double value = (packed & WholeNumberFlag) != 0 ? packed >> FlagBits : BitConverter.Int64BitsToDouble(upperBits);
        return (packed & HundredthsFlag) != 0 ? value / 100 : value;
    }

    /// <summary>The error with a number, as a spreadsheet shows it.</summary>
    public static SheetCell Error(byte number) =>
        new(
            number switch
            {
                0x00 => "#NULL!",
                0x07 => "#DIV/0!",
                0x0F => "#VALUE!",
                0x17 => "#REF!",
                0x1D => "#NAME?",
                0x24 => "#NUM!",
                _ => "#N/A",
            }
        );
}
