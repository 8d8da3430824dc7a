using Lotwise.Files;
using Lotwise.Files.Writing;
using Lotwise.Model;
using Lotwise.Web.App.Form;

namespace Lotwise.Web.App;

/// <summary>
/// The app's words for all that a phrase or a diagnostic names. A planner knows a field or an option by the label of
/// its box, types no commands, and has never learnt that M stands for a new batch.
/// </summary>
internal sealed class PlannerVocabulary : Vocabulary
{
    /// <summary>Of a sequence with more runs, only the first and the last few are spelt out.</summary>
    private const int MostRuns = 7;

    private const int FirstRuns = 3;
    private const int LastRuns = 2;

    private PlannerVocabulary() { }

    public static PlannerVocabulary Instance { get; } = new();

    /// <summary>The help that is shown while a field's box has the focus.</summary>
    public static string HelpFor(Field field)
    {
        if (field == Fields.Buyer)
        {
            return "A name for the buyer.";
        }

        // A choice needs no word on what to enter, and nor does a label.
        string help = field is LabelField or ChoiceField ? $"{field.Help}." : Template.Help(field);

        // A field's help is fixed text, which names no field but the time unit and the basis of its percentages.
        help = help.Replace($"in {Fields.TimeUnit.Name}", "in the time unit", StringComparison.Ordinal);
        help = help.Replace(Fields.TimeUnit.Name, "time unit", StringComparison.Ordinal);
        if (field is NumberField { Basis: { } basis })
        {
            help = help.Replace(basis.Name, basis.Label.ToLowerInvariant(), StringComparison.Ordinal);
        }

        return help;
    }

    /// <summary>
    /// The word in "demand per week" or "transit time in days". Null for a field without a unit of time.
    /// </summary>
    public static string? WordBeforeTimeUnit(Field input) =>
        input switch
        {
            NumberField { Measure: Measure.Rate or Measure.Holding } => "per",
            NumberField { Measure: Measure.Duration } => "in",
            _ => null,
        };

    /// <summary>Whether a message advises to map a column. The app shows its lists for that instead.</summary>
    public static bool SuggestsMatching(Phrase phrase) =>
        phrase.Terms.Any(term =>
            term is CommandAdvice advice ? SuggestsMatching(advice.Text) : term.Equals(OptionName.Map)
        );

    public override string NameOf(ITerm term) =>
        term switch
        {
            Field field => LabelOf(field),
            FieldFamily family => Words.Quote(family.Label),
            OptionName option => LabelOf(option),
            ShortSequence sequence => Spell(sequence.Runs),
            FieldReference => "the form",
            CommandAdvice => "",
            _ => term.Name,
        };

    /// <summary>The batches of each kind, such as "4 reman., 3 new" or "4 new, 4 reman. in 3 runs".</summary>
    public override string InBrief(ShortSequence sequence)
    {
        List<string> counts = [];
        foreach (var runs in sequence.Runs.GroupBy(run => run.Kind))
        {
            string kind = runs.Key == BatchKind.New ? "new" : "reman.";
            counts.Add($"{Words.Count(runs.Sum(run => run.Batches))} {kind}");
        }

        string text = string.Join(", ", counts);
        bool hasOneRunOfEachKind = sequence.Runs.Count == counts.Count;
        return hasOneRunOfEachKind ? text : $"{text} in {Words.Count(sequence.Runs.Count)} runs";
    }

    /// <summary>Some labels are clear only under the heading of their group, which a sentence does not have.</summary>
    private static string LabelOf(Field field)
    {
        if (field == Fields.Buyer)
        {
            return "Buyer name";
        }

        return field.IsDecision ? $"Today's {field.Label.ToLowerInvariant()}" : field.Label;
    }

    private static string LabelOf(OptionName option)
    {
        if (Controls.For(option) is { } control)
        {
            return control.Label;
        }

        // The upload has its controls under "How the columns are read". Any other option has none in the app.
        return option.Key switch
        {
            "set" => "the value for all items:",
            "map" => "Is read as",
            "ignore" => "Not used",
            "sheet" => "Sheet",
            "skip_hidden" => "Hidden cells",
            "decimal" => "Decimal mark",
            "encoding" => "Encoding",
            _ => $"the {option.Key.Replace('_', ' ')}",
        };
    }

    /// <summary>A sequence such as "2 new batches, pause, 2 new, pause, 4 remanufactured".</summary>
    private static string Spell(IReadOnlyList<RunOutline> runs)
    {
        bool isTooLong = runs.Count > MostRuns;
        List<string> steps = [];
        foreach (var (index, run) in runs.Index())
        {
            bool isLeftOut = isTooLong && index >= FirstRuns && index < runs.Count - LastRuns;
            if (!isLeftOut)
            {
                steps.Add(Spell(run, isFirst: index == 0));
            }
            else if (index == FirstRuns)
            {
                steps.Add("…");
            }
        }

        string text = string.Join(", ", steps);
        return isTooLong ? $"{text} ({Words.Count(runs.Count)} runs)" : text;
    }

    /// <summary>Only the first run says what is counted. A pause before it is just the end of the cycle.</summary>
    private static string Spell(RunOutline run, bool isFirst)
    {
        string kind = run.Kind.Word();
        if (isFirst)
        {
            return Words.Count(run.Batches, $"{kind} batch", $"{kind} batches");
        }

        string pause = run.Pause > 0 ? "pause, " : "";
        return $"{pause}{Words.Count(run.Batches)} {kind}";
    }
}
