using System.Collections.ObjectModel;

namespace Lotwise.Model;

/// <summary>
/// Something that went wrong or deserves a look, as data. A program acts on its code, fields and values. A front end
/// words its problem and remedies for its own reader. Nobody needs to read a sentence back.
/// </summary>
/// <example>
/// <code>
/// new Diagnostic("too-many-runs", $"{Fields.MaxRuns} is {runs}, which is past the limit of {limit}.")
///     .About(Fields.MaxRuns)
///     .WithValue("limit", limit)
///     .WithRemedy($"Enter a lower number.");
/// </code>
/// </example>
public sealed record Diagnostic
{
    /// <summary>A diagnostic with no fields, values or remedies yet.</summary>
    /// <param name="code">Its kind, in lower case with hyphens.</param>
    /// <param name="problem">What is the matter, in whole sentences.</param>
    public Diagnostic(string code, Phrase problem)
    {
        Code = code;
        Problem = problem;
    }

    /// <summary>
    /// Its kind, such as <c>missing-field</c>. A code stays the same in later releases; the words may not.
    /// </summary>
    public string Code { get; }

    /// <summary>What is the matter, in whole sentences.</summary>
    public Phrase Problem { get; init; }

    /// <summary>
    /// The fields whose values are at fault. A field that is only named in a remedy is not among them.
    /// </summary>
    public IReadOnlyList<Field> Fields { get; private init; } = [];

    /// <summary>The figures and texts that it rests on, by name and unrounded.</summary>
    public IReadOnlyDictionary<string, object> Values { get; private init; } = ReadOnlyDictionary<string, object>.Empty;

    /// <summary>What would help, each in whole sentences.</summary>
    public IReadOnlyList<Phrase> Remedies { get; private init; } = [];

    /// <summary>The problem and its remedies, as files and the command line word them.</summary>
    public string Message => ToPhrase().ToString();

    /// <summary>The problems and remedies of some diagnostics, one after the other.</summary>
    public static Phrase Join(IEnumerable<Diagnostic> diagnostics) =>
        Phrase.Join(" ", diagnostics.Select(diagnostic => diagnostic.ToPhrase()));

    /// <summary>The same with more fields at fault.</summary>
    public Diagnostic About(params IEnumerable<Field> fields) => this with { Fields = [.. Fields.Union(fields)] };

    /// <summary>The same with a further value. A null is left out.</summary>
    /// <param name="name">Its name, in lower case with underscores.</param>
    /// <param name="value">A number, a text or a list of texts.</param>
    public Diagnostic WithValue(string name, object? value)
    {
        if (value is null)
        {
            return this;
        }

        var values = new OrderedDictionary<string, object>(Values) { [name] = value };
        return this with { Values = values.AsReadOnly<string, object>() };
    }

    /// <summary>The same with a further remedy.</summary>
    public Diagnostic WithRemedy(Phrase remedy) => this with { Remedies = [.. Remedies, remedy] };

    /// <summary>The same with some words before its problem, such as the file and row where it arose.</summary>
    public Diagnostic WithPrefix(Phrase prefix) => this with { Problem = $"{prefix}{Problem}" };

    /// <summary>The problem, followed by its remedies.</summary>
    public Phrase ToPhrase() => Phrase.Join(" ", [Problem, .. Remedies]);

    /// <summary>The <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    /// <summary>Whether two diagnostics have the same code and fields, and read the same.</summary>
    public bool Equals(Diagnostic? other) =>
        other is not null && Code == other.Code && Fields.SequenceEqual(other.Fields) && Message == other.Message;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Code, Message);
}
