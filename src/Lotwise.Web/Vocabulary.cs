using Lotwise.Model;

namespace Lotwise.Web;

/// <summary>
/// The names that a page gives to fields, options and sequences. This class keeps those of files and the command line,
/// which is what a saved report uses. The app has <see cref="App.PlannerVocabulary"/> instead.
/// </summary>
internal class Vocabulary
{
    /// <summary>What a reader calls a term within a sentence.</summary>
    public virtual string NameOf(ITerm term) => term.Name;

    /// <summary>A sequence where there is room for a few words only, such as beside a point of a chart.</summary>
    public virtual string InBrief(ShortSequence sequence) => sequence.Name;

    /// <summary>A phrase in the reader's names. A missing phrase has no words.</summary>
    public string Say(Phrase? phrase) => phrase?.ToString(NameOf) ?? "";

    /// <summary>The problems and remedies of some diagnostics, one after the other.</summary>
    public string Say(IEnumerable<Diagnostic> diagnostics) =>
        string.Join(' ', diagnostics.Select(diagnostic => Say(diagnostic.ToPhrase())));

    /// <summary>The cells of a table in the reader's names.</summary>
    public string[][] Say(IEnumerable<Phrase[]> rows) => [.. rows.Select(row => Array.ConvertAll(row, Say))];

    /// <summary>What a reader calls a field that a result gives by its name in files.</summary>
    public string NameOfField(string fieldName) => NameOf(FieldNamed(fieldName));

    /// <summary>The field that has a name in files.</summary>
    public static Field FieldNamed(string fieldName) => Fields.All.First(field => field.Name == fieldName);
}
