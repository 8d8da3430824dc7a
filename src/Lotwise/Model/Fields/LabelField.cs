namespace Lotwise.Model;

/// <summary>A field that holds free text.</summary>
public sealed class LabelField : TextField
{
    internal LabelField(string name, FieldGroup group, string help)
        : base(name, group, help) { }

    /// <inheritdoc/>
    public override string Accepts => "any text";

    private protected override object ValueOf(string text) => text;
}
