namespace Lotwise.Tests.Support;

/// <summary>Comparisons with a relative tolerance.</summary>
internal static class Expect
{
    public static void Close(double expected, double actual, double tolerance = 1e-9, object? context = null)
    {
        if (!(Math.Abs(expected - actual) <= tolerance * Math.Abs(expected)))
        {
            Assert.Fail($"Expected {expected}, but got {actual}. {context}");
        }
    }

    public static void AtMost(double limit, double actual, double tolerance = 1e-9, object? context = null)
    {
        if (!(actual <= limit + (tolerance * Math.Abs(limit))))
        {
            Assert.Fail($"Expected at most {limit}, but got {actual}. {context}");
        }
    }
}
