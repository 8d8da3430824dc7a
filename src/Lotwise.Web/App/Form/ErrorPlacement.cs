using Lotwise.Files;
using Lotwise.Model;

namespace Lotwise.Web.App.Form;

/// <summary>Puts each error under the boxes that it is about.</summary>
internal static class ErrorPlacement
{
    private const string VariedTwiceCode = "varied-twice";

    /// <summary>What to say under each box that is at fault, by the name of that box.</summary>
    public static Dictionary<string, string> ByBox(IEnumerable<Fault> faults, ScenarioForm form)
    {
        Dictionary<string, string> errors = [];
        foreach (var fault in faults)
        {
            string text = Words.Capital(PlannerVocabulary.Instance.Say(fault.Diagnostic.ToPhrase()));
            foreach (string box in BoxesOf(fault, form))
            {
                errors[box] = errors.TryGetValue(box, out string? earlier) ? $"{earlier} {text}" : text;
            }
        }

        return errors;
    }

    /// <summary>
    /// A fault in a sweep's values is about the varied field too, but that field's own box is not to blame.
    /// </summary>
    private static IEnumerable<string> BoxesOf(Fault fault, ScenarioForm form)
    {
        if (ControlAtFault(fault.Diagnostic, form) is { } control)
        {
            return [control.Name];
        }

        return FieldsAtFault(fault.Diagnostic).Select(field => BuyerBoxes.NameOf(field, fault.Buyer));
    }

    /// <summary>A diagnostic that blames no field stands at the fields that its problem names.</summary>
    private static IEnumerable<Field> FieldsAtFault(Diagnostic diagnostic) =>
        diagnostic.Fields.Count > 0 ? diagnostic.Fields : diagnostic.Problem.Terms.OfType<Field>().Distinct();

    private static Control? ControlAtFault(Diagnostic diagnostic, ScenarioForm form)
    {
        if (diagnostic.Code == VariedTwiceCode)
        {
            return Controls.SecondVaried.Field;
        }

        if (diagnostic.Problem.Terms.OfType<OptionName>().FirstOrDefault() is not { } option)
        {
            return null;
        }

        string? secondVaried = form.Parameters[Controls.SecondVaried.Field.Name];
        if (option == OptionName.Vary && diagnostic.Fields.Any(field => field.Name == secondVaried))
        {
            return Controls.SecondVaried.Values;
        }

        return Controls.For(option);
    }
}
