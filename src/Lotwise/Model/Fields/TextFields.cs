using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Lotwise.Model;

/// <summary>A field whose value is not one number.</summary>
internal abstract class TextField(string name, string help) : Field(name, help)
{
    public override string? Text(Scenario scenario) => Value(scenario)?.ToString();

    /// <summary>Sets the value in a copy that nobody else has seen. False if the text is not what the field accepts.</summary>
    public bool TryFill(Scenario fresh, string text)
    {
        object? value = ValueOf(text);
        Property.SetValue(fresh, value);
        return value is not null;
    }

    protected object? Value(Scenario scenario) => Property.GetValue(scenario);

    protected abstract object? ValueOf(string text);
}

/// <summary>Free text.</summary>
internal sealed class LabelField(string name, string help) : TextField(name, help)
{
    public override string Accepts => "any text";

    protected override object ValueOf(string text) => text;
}

/// <summary>One of a few words, listed in the order of the enum's values.</summary>
internal sealed class ChoiceField(string name, string[] words, string help) : TextField(name, help)
{
    public IReadOnlyList<string> Choices => words;

    public override string Accepts => Words.List(words, "or");

    public string Word<T>(T value)
        where T : struct, Enum => words[Unsafe.BitCast<T, int>(value)];

    public override string? Text(Scenario scenario) => Value(scenario) is { } choice ? words[(int)choice] : null;

    public T? Parse<T>(string text)
        where T : struct, Enum => IndexOf(text) is var index and >= 0 ? Unsafe.BitCast<int, T>(index) : null;

    public T Check<T>(T value)
        where T : struct, Enum =>
        Unsafe.BitCast<T, uint>(value) < words.Length
            ? value
            : throw new ArgumentOutOfRangeException(Name, Refuse(value.ToString(), "which is not a choice"));

    public T? Check<T>(T? value)
        where T : struct, Enum => value is { } given ? Check(given) : null;

    protected override object? ValueOf(string text) =>
        IndexOf(text) is var index and >= 0
            ? Enum.ToObject(Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType, index)
            : null;

    private int IndexOf(string text)
    {
        string word = text.ToLowerInvariant().Replace(' ', '-').Replace('_', '-');
        return Array.FindIndex(words, choice => word == choice || word == choice + "s");
    }
}

/// <summary>A batch sequence, a letter for each batch.</summary>
internal sealed class SequenceField(string name, string help) : TextField(name, help)
{
    public override string Accepts =>
        "a letter per batch, M for new and R for remanufactured, such as RRRMMMM or 3R 4M";

    public static bool IsSequence(string text) =>
        text.Length > 0
        && !text.AsSpan().ContainsAnyExcept('M', 'R')
        && text.AsSpan().Count('M') <= SizeLimits.Count
        && text.AsSpan().Count('R') <= SizeLimits.Count;

    protected override object? ValueOf(string text)
    {
        var letters = new StringBuilder();
        int? times = null;
        foreach (char letter in text.ToUpperInvariant().Where(letter => letter is not (' ' or '-' or ',')))
        {
            bool isDigit = char.IsAsciiDigit(letter);
            if (times > SizeLimits.Count || letters.Length > 2 * SizeLimits.Count || (times == 0 && !isDigit))
            {
                return null;
            }

            letters.Append(letter, isDigit ? 0 : times ?? 1);
            times = isDigit ? (10 * (times ?? 0)) + (letter - '0') : null;
        }

        return times is null && letters.ToString() is var sequence && IsSequence(sequence) ? sequence : null;
    }

    public string? Check(string? value) =>
        value is null || IsSequence(value)
            ? value
            : throw new ArgumentException(Refuse(Words.Quote(value), "which is not a sequence"), Name);
}

/// <summary>A rising list of batch numbers.</summary>
internal sealed class BatchNumbersField(string name, string help) : TextField(name, help)
{
    public override string Accepts => "rising batch numbers from 1, with spaces between them, such as 4 6";

    protected override object? ValueOf(string text)
    {
        int[] numbers = Array.ConvertAll(text.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries), part =>
            int.TryParse(part, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out int number)
                ? number
                : 0
        );
        return BatchNumbers.AreValid(numbers) ? numbers : null;
    }

    public IReadOnlyList<int>? Check(IReadOnlyList<int>? value) =>
        value switch
        {
            null => null,
            _ when BatchNumbers.AreValid(value) => new BatchNumbers([.. value]),
            _ => throw new ArgumentException(
                Refuse(Words.Quote(string.Join(' ', value)), "which is not such a list"),
                Name
            ),
        };
}
