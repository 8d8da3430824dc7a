namespace Lotwise.Model;

/// <summary>A field whose value is not one number.</summary>
public abstract class TextField : Field
{
    private protected TextField(string name, FieldGroup group, string help)
        : base(name, group, help) { }

    /// <summary>Sets the value in place. This is only for a copy that nobody else has seen.</summary>
    /// <returns>False if the text is not what the field accepts. The field is then not given.</returns>
    internal bool TryFill(Scenario fresh, string text)
    {
        object? value = ValueOf(text);
        Property.SetValue(fresh, value);
        return value is not null;
    }

    /// <summary>The property's value for a text, or null if the field does not accept the text.</summary>
    private protected abstract object? ValueOf(string text);
}
