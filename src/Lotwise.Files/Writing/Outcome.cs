using Lotwise.Files.Reading;

namespace Lotwise.Files.Writing;

/// <summary>One item's row, its scenario if that could be read, and its result.</summary>
/// <param name="Index">Its place among the items, from 0.</param>
/// <param name="Row">What was typed.</param>
/// <param name="Scenario">What was understood.</param>
/// <param name="Result">What came of it.</param>
internal readonly record struct Outcome(long Index, Row Row, Scenario? Scenario, Result Result);

/// <summary>A way to write results. Items may be written on any thread and in any order; the pieces are joined in input order.</summary>
internal interface IResultFormat
{
    void Begin(TextBuffer output);

    void Write(TextBuffer output, in Outcome outcome);

    void End(TextBuffer output, Tally tally);
}
