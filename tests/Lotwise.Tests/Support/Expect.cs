namespace Lotwise.Tests.Support;

/// <summary>Assertions on numbers, with a relative tolerance, and on messages. A NaN fails every one.</summary>
internal static class Expect
{
    /// <summary>The precision that Lotwise promises for a cost.</summary>
    private const double Precision = 1e-9;

    public static void Close(double expected, double actual, double tolerance = Precision, object? context = null)
    {
        bool isClose = Math.Abs(expected - actual) <= tolerance * Math.Abs(expected);
        if (!isClose)
        {
            Assert.Fail($"Expected {expected}, but got {actual}. {context}");
        }
    }

    public static void AtMost(double limit, double actual, double tolerance = Precision, object? context = null)
    {
        bool isWithinLimit = actual <= limit + (tolerance * Math.Abs(limit));
        if (!isWithinLimit)
        {
            Assert.Fail($"Expected at most {limit}, but got {actual}. {context}");
        }
    }

    /// <summary>Asserts that a text holds every one of some parts, however it is wrapped for a terminal.</summary>
    public static void Says(string? text, params string[] parts)
    {
        string[] words = (text ?? "").Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        string unwrapped = string.Join(' ', words);
        foreach (string part in parts)
        {
            Assert.True(unwrapped.Contains(part, StringComparison.Ordinal), $"'{part}' is not in: {text}");
        }
    }
}
