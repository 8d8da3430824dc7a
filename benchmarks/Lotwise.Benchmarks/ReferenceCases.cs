namespace Lotwise.Benchmarks;

/// <summary>The files of cases/ that the benchmarks measure.</summary>
internal static class ReferenceCases
{
    public const string PublishedFile = "published-closed-loop";

    /// <summary>The closed loops of the thesis.</summary>
    public static List<Case> Published { get; } = Cases.Read(PublishedFile);

    /// <summary>The generated closed loops, each with the name of its family.</summary>
    public static List<Case> Generated { get; } = Cases.Read("generated-closed-loop");

    /// <summary>The generated forward chains.</summary>
    public static List<Case> Forward { get; } = Cases.Read("generated-forward");

    public static string FamilyOf(Case generated) => generated.Columns["family"];

    public static List<Scenario> AllScenarios() =>
        [.. Published.Concat(Generated).Concat(Forward).Select(row => row.Scenario)];
}
