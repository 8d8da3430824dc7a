using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>What there is to say about a file that is read in spite of its faults. Nothing is said twice.</summary>
public sealed class Findings
{
    private readonly HashSet<Diagnostic> said = [];
    private readonly List<Diagnostic> warnings = [];
    private readonly List<Diagnostic> problems = [];
    private readonly List<Diagnostic> faults = [];

    /// <summary>What was assumed, or is not used.</summary>
    public IReadOnlyList<Diagnostic> Warnings => warnings;

    /// <summary>What could not be read.</summary>
    public IReadOnlyList<Diagnostic> Problems => problems;

    /// <summary>The problems without what follows from them.</summary>
    public IReadOnlyList<Diagnostic> Faults => faults;

    public void Warn(Diagnostic warning) => Add(warnings, warning);

    public void Refuse(Diagnostic problem) => Refuse(problem, Phrase.Empty);

    /// <summary>Names a problem, after a sentence that says what follows from it.</summary>
    public void Refuse(Diagnostic problem, Phrase consequence)
    {
        if (problem.Values.GetValueOrDefault("value") is string cell && UnsavedFormula.Is(cell))
        {
            problem = problem.WithRemedy(UnsavedFormula.Remedy);
        }

        faults.Add(problem);
        Add(problems, problem.WithPrefix(consequence));
    }

    private void Add(List<Diagnostic> list, Diagnostic diagnostic)
    {
        if (said.Add(diagnostic))
        {
            list.Add(diagnostic);
        }
    }
}
