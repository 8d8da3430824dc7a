using Lotwise.Web.Server;

namespace Lotwise.Web.App.Form;

/// <summary>The two boxes for one field of a sweep.</summary>
/// <param name="Field">The list in which the field is chosen.</param>
/// <param name="Values">The box in which its values are typed.</param>
internal sealed record SweepControls(Control Field, Control Values)
{
    /// <summary>What a blank box of values stands for.</summary>
    private const string UsualValues = "+-50%:2%";

    /// <summary>The field and its values as the API takes them, or null if no field is chosen.</summary>
    public string? Read(Parameters parameters) =>
        parameters[Field.Name] is { } fieldName ? $"{fieldName}={ValuesIn(parameters)}" : null;

    /// <summary>The same with spaces in the field's name, for a text that a message may quote to the planner.</summary>
    public string? ReadInWords(Parameters parameters) =>
        parameters[Field.Name] is { } fieldName ? $"{fieldName.Replace('_', ' ')}={ValuesIn(parameters)}" : null;

    private string ValuesIn(Parameters parameters) => parameters[Values.Name] ?? UsualValues;
}
