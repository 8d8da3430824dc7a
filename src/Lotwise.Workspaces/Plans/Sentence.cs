using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Plans;

/// <summary>
/// A <see cref="Phrase"/> that can be saved. Its fields, dates and numbers stay apart from its words.
/// </summary>
public sealed record Sentence(IReadOnlyList<SentencePart> Parts)
{
    public static Sentence Of(Phrase phrase)
    {
        List<SentencePart> parts = [.. phrase.Map(Plain, PartOf).Where(part => part.Text != "")];

        // A message about a row goes on in lower case after the prefix that is left out here.
        if (parts is [{ Kind: PartKind.Words } first, ..])
        {
            parts[0] = Plain(Words.Capital(first.Text));
        }

        return new(parts);
    }

    public static Sentence Of(params IEnumerable<Diagnostic> diagnostics) => Of(Diagnostic.Join(diagnostics));

    /// <summary>The text, with fields under the names that files give them.</summary>
    public override string ToString() => string.Concat(Parts.Select(part => part.Text));

    private static SentencePart Plain(string words) => new(PartKind.Words, words);

    private static SentencePart PartOf(ITerm term) =>
        term switch
        {
            Field field => new(PartKind.Field, field.Name),
            OptionName option => Plain($"the setting {Words.Quote(CellNames.Of(PlantTable.Settings, option.Key))}"),
            DateTerm { ShowsTime: true } date => new(PartKind.Date, CellText.Of(date.Time)),
            DateTerm date => new(PartKind.Date, CellText.Of(DateOnly.FromDateTime(date.Time))),
            NumberTerm number => new(PartKind.Number, number.Name) { Number = number.Value },
            RowPrefix or CommandAdvice => Plain(""),
            _ => Plain(term.Name),
        };
}
