using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>
/// Reads numbers as people and spreadsheets write them. Most numbers show their decimal mark. One like 1,234 or 1.234
/// does not, and is read only if the style of its file settles it.
/// </summary>
/// <param name="Mark">The decimal mark that the file is known to use, or null.</param>
/// <param name="PointIsUsual">
/// Whether 1.234 has a decimal point unless the file shows otherwise, as in JSON or comma-separated text.
/// </param>
public readonly record struct NumberStyle(char? Mark, bool PointIsUsual)
{
    private const char Point = '.';
    private const char Comma = ',';

    /// <summary>The style of JSON and of options: a point is taken for the decimal mark.</summary>
    public static NumberStyle Usual => new(null, PointIsUsual: true);

    /// <summary>
    /// Whether a number such as 1.234 has been read with a decimal point, which a decimal comma would now contradict.
    /// </summary>
    private bool ReliesOnPoint { get; init; }

    /// <summary>The style that some numbers show by reading in one way only.</summary>
    public static NumberStyle Of(IEnumerable<string> numbers, bool pointIsUsual)
    {
        bool showsPoint = false;
        bool showsComma = false;
        bool hasAmbiguousPoint = false;
        foreach (string number in numbers)
        {
            bool hasPoint = number.Contains(Point, StringComparison.Ordinal);
            bool hasComma = number.Contains(Comma, StringComparison.Ordinal);

            // Once a point has shown itself, only a number with a comma can tell more.
            bool mayTellMore = hasComma || (hasPoint && !showsPoint);
            if (!mayTellMore)
            {
                continue;
            }

            bool readsWithPoint = NumberText.Read(number, Point).IsReadable;
            bool readsWithComma = NumberText.Read(number, Comma).IsReadable;
            showsPoint |= readsWithPoint && !readsWithComma;
            showsComma |= readsWithComma && !readsWithPoint;
            hasAmbiguousPoint |= readsWithPoint && readsWithComma && hasPoint;
        }

        bool pointStaysUsual = pointIsUsual && !showsComma;
        return new NumberStyle(MarkShown(showsPoint, showsComma, pointIsUsual), pointStaysUsual)
        {
            ReliesOnPoint = hasAmbiguousPoint && pointStaysUsual,
        };
    }

    /// <summary>Reads a number, with any percent sign, currency or unit.</summary>
    public Typed Read(string text)
    {
        bool isPercent = text.EndsWith('%');
        var digits = text.AsSpan(0, isPercent ? text.Length - 1 : text.Length);
        return TryReadPlain(digits, out double value) ? new Typed(value, isPercent) : ReadWithEitherMark(text);
    }

    /// <summary>Reads plain digits with at most a point that nothing makes ambiguous, as most cells are.</summary>
    internal bool TryReadPlain(ReadOnlySpan<char> digits, out double value)
    {
        value = 0;
        bool pointIsDecimal = Mark == Point || (Mark is null && PointIsUsual);
        return (pointIsDecimal || !digits.Contains(Point)) && NumberText.TryReadPlain(digits, out value);
    }

    private Typed ReadWithEitherMark(string text)
    {
        var withPoint = NumberText.Read(text, Point);
        var withComma = NumberText.Read(text, Comma);
        return Mark switch
        {
            null => ChooseWithoutMark(text, withPoint, withComma),
            Point => ChooseByMark("point", withOwnMark: withPoint, withOtherMark: withComma),
            _ => ChooseByMark("comma", withOwnMark: withComma, withOtherMark: withPoint),
        };
    }

    private static char? MarkShown(bool showsPoint, bool showsComma, bool pointIsUsual)
    {
        if (showsPoint && !showsComma)
        {
            return Point;
        }

        // Where a point is usual, one stray comma must not turn every 1.125 into 1125. It only makes them ambiguous.
        if (showsComma && !showsPoint && !pointIsUsual)
        {
            return Comma;
        }

        return null;
    }

    private static Typed ChooseByMark(string markName, Typed withOwnMark, Typed withOtherMark)
    {
        if (!withOwnMark.IsReadable && withOtherMark.IsReadable)
        {
            return Typed.Unreadable($"but the file's decimal mark is a {markName}");
        }

        return withOwnMark;
    }

    private static Typed Ambiguous(double withPoint, double withComma)
    {
        var option = OptionName.DecimalMark;
        var giveMark = new CommandAdvice($", or give {option} point or {option} comma");
        string readings = $"{Words.Shortest(withPoint)} or {Words.Shortest(withComma)}";
        return Typed.Unreadable($"which could be {readings} (leave out thousands separators{giveMark})");
    }

    private Typed ChooseWithoutMark(string text, Typed withPoint, Typed withComma)
    {
        if (!withComma.IsReadable)
        {
            return withPoint;
        }

        if (!withPoint.IsReadable)
        {
            return ReliesOnPoint ? Typed.Unreadable($"but the rows above were read with a decimal point") : withComma;
        }

        bool isSettledByHabit = PointIsUsual && !text.Contains(Comma, StringComparison.Ordinal);
        if (withPoint == withComma || isSettledByHabit)
        {
            return withPoint;
        }

        return Ambiguous(withPoint.Value, withComma.Value);
    }
}
