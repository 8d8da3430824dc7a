using System.Runtime.CompilerServices;

namespace Lotwise.Model;

/// <summary>A field that holds one of a few words. Its property is an enum.</summary>
public sealed class ChoiceField : TextField
{
    private readonly string[] words;

    internal ChoiceField(string name, FieldGroup group, string[] words, string help)
        : base(name, group, help) => this.words = words;

    /// <summary>The words, in the order of the enum's values.</summary>
    public IReadOnlyList<string> Choices => Array.AsReadOnly(words);

    /// <inheritdoc/>
    public override string Accepts => Words.List(words, "or");

    /// <summary>The word for a value of the field's enum.</summary>
    public string Word<T>(T value)
        where T : struct, Enum => words[Unsafe.BitCast<T, int>(value)];

    /// <summary>The value of the field's enum that a text names, or null. Case and a plural do not matter.</summary>
    public T? Parse<T>(string text)
        where T : struct, Enum
    {
        int index = IndexOf(text);
        return index < 0 ? null : Unsafe.BitCast<int, T>(index);
    }

    /// <summary>Lets a value through if it is one of the enum's, and throws if not.</summary>
    internal T Check<T>(T value)
        where T : struct, Enum
    {
        if (Unsafe.BitCast<T, uint>(value) >= words.Length)
        {
            throw new ArgumentOutOfRangeException(Name, Refuse(value.ToString(), $"which is not a choice").Message);
        }

        return value;
    }

    internal T? Check<T>(T? value)
        where T : struct, Enum => value is { } given ? Check(given) : null;

    private protected override string Write(object value) => words[(int)value];

    private protected override object? ValueOf(string text)
    {
        int index = IndexOf(text);
        var enumType = Nullable.GetUnderlyingType(Property.PropertyType) ?? Property.PropertyType;
        return index < 0 ? null : Enum.ToObject(enumType, index);
    }

    private int IndexOf(string text)
    {
        string word = text.ToLowerInvariant().Replace(' ', '-').Replace('_', '-');
        return Array.FindIndex(words, choice => word == choice || word == choice + "s");
    }
}
