namespace Lotwise.Tests.Support;

/// <summary>Comparisons of numbers, with a relative tolerance, and of messages.</summary>
internal static class Expect
{
    public static void Close(double expected, double actual, double tolerance = 1e-9, object? context = null)
    {
        if (!(Math.Abs(expected - actual) <= tolerance * Math.Abs(expected)))
        {
            Assert.Fail($"Expected {expected}, but got {actual}. {context}");
        }
    }

    public static void Says(string? text, params string[] parts)
    {
        // Text for a terminal may be wrapped anywhere.
        string line = string.Join(' ', (text ?? "").Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries));
        Assert.All(parts, part =>
            Assert.True(line.Contains(part, StringComparison.Ordinal), $"'{part}' is not in: {text}")
        );
    }

    public static void AtMost(double limit, double actual, double tolerance = 1e-9, object? context = null)
    {
        if (!(actual <= limit + (tolerance * Math.Abs(limit))))
        {
            Assert.Fail($"Expected at most {limit}, but got {actual}. {context}");
        }
    }
}
