using System.Globalization;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Where a cell is in its sheet.</summary>
/// <param name="Column">Its column from 0, as it is indexed in a row's cells.</param>
/// <param name="Row">Its row from 1, as a spreadsheet counts.</param>
internal readonly record struct CellAddress(int Column, int Row)
{
    /// <summary>The last column of a sheet is XFD.</summary>
    private const int MostLetters = 3;

    private const int LettersInAlphabet = 26;

    /// <summary>These bits of an ASCII letter, in either case, are its place in the alphabet.</summary>
    private const int PlaceInAlphabetBits = 0b1_1111;

    /// <summary>Reads an address such as AB12. Without a number after the letters, its row is 0.</summary>
    /// <exception cref="FormatException">It does not start with a letter.</exception>
    public static CellAddress Parse(ReadOnlySpan<char> address)
    {
        int columnFromOne = 0;
        int letters = 0;
        while (letters < Math.Min(MostLetters, address.Length) && char.IsAsciiLetter(address[letters]))
        {
            columnFromOne = (LettersInAlphabet * columnFromOne) + (address[letters] & PlaceInAlphabetBits);
            letters++;
        }

        if (letters == 0)
        {
            throw new FormatException("A cell's address has no column.");
        }

        bool hasRow = int.TryParse(address[letters..], CultureInfo.InvariantCulture, out int row);
        return new CellAddress(columnFromOne - 1, hasRow ? row : 0);
    }
}
