namespace Lotwise.Model;

/// <summary>A field that holds a list, such as days or periods.</summary>
/// <typeparam name="T">What it lists.</typeparam>
public abstract class ListField<T> : Field
{
    private protected ListField(string name, FieldGroup group, string help)
        : base(name, group, help) { }

    /// <summary>
    /// A read-only copy in the field's own order. It throws for a list that the field does not allow.
    /// </summary>
    internal IReadOnlyList<T>? Check(IEnumerable<T>? values) =>
        values is null ? null : new ValueList<T>(Arrange(values));

    /// <summary>Sets the list in place. This is only for a copy that nobody else has seen.</summary>
    internal void Fill(Scenario fresh, IReadOnlyList<T> values) => Property.SetValue(fresh, values);

    private protected abstract T[] Arrange(IEnumerable<T> values);

    private protected abstract string Write(IReadOnlyList<T> values);

    private protected override string Write(object value) => Write((IReadOnlyList<T>)value);
}
