using System.Globalization;

namespace Lotwise.Model;

/// <summary>A field that holds a rising list of batch numbers.</summary>
public sealed class BatchNumbersField : TextField
{
    internal BatchNumbersField(string name, FieldGroup group, string help)
        : base(name, group, help) { }

    /// <inheritdoc/>
    public override string Accepts => "rising batch numbers from 1, with spaces between them, such as 4 6";

    /// <summary>A read-only copy of a list that the field allows. It throws for any other.</summary>
    internal IReadOnlyList<int>? Check(IReadOnlyList<int>? value)
    {
        if (value is null)
        {
            return null;
        }

        if (!BatchNumbers.AreValid(value))
        {
            string typed = Words.Quote(string.Join(' ', value));
            throw new ArgumentException(Refuse(typed, $"which is not such a list").Message, Name);
        }

        return new BatchNumbers([.. value]);
    }

    private protected override object? ValueOf(string text)
    {
        string[] parts = text.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
        int[] numbers = new int[parts.Length];
        for (int index = 0; index < parts.Length; index++)
        {
            var style = NumberStyles.AllowDecimalPoint;
            if (!int.TryParse(parts[index], style, CultureInfo.InvariantCulture, out numbers[index]))
            {
                return null;
            }
        }

        return BatchNumbers.AreValid(numbers) ? numbers : null;
    }
}
