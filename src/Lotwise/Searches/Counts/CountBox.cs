using Lotwise.Model;

namespace Lotwise.Searches.Counts;

/// <summary>The whole numbers from Low to High. High may be infinite; 0 to 0 stands for something the chain does not have.</summary>
internal readonly record struct CountRange(double Low, double High)
{
    public static CountRange None => default;

    public static CountRange Any => From(1);

    public bool IsEmpty => Low > High;

    public bool IsSingle => Low == High;

    public static CountRange Exactly(double count) => new(count, count);

    public static CountRange From(double low) => new(low, double.PositiveInfinity);

    public static CountRange UpTo(double high) => new(0, high);

    public static CountRange operator &(CountRange a, CountRange b) =>
        new(a.Low > b.Low ? a.Low : b.Low, a.High < b.High ? a.High : b.High);

    public bool Contains(double count) => count >= Low && count <= High;

    /// <summary>Where a function that falls and then rises is least. It may be infinite at one end, which is the low one if it starts so.</summary>
    public double Least(Func<double, double> function, bool mayStartInfinite)
    {
        var (low, high) = (Low, Math.Min(High, SizeLimits.Count));
        for (double reach = 1; low < high; reach *= 2)
        {
            double middle = Math.Min(low + reach - 1, Math.Floor((low + high) / 2)),
                value = function(middle);
            (low, high) =
                function(middle + 1) < value || (mayStartInfinite && double.IsPositiveInfinity(value))
                    ? (middle + 1, high)
                    : (low, middle);
        }

        return low;
    }

    public double Nearest(double count) =>
        count > High ? High
        : count > Low ? count
        : Low;
}

/// <summary>The counts that a search steps through. The cycles per order, u, have a closed form instead.</summary>
internal enum CountKind
{
    New,
    Remanufactured,
    Orders,
}

/// <summary>Ranges for n1, n2, m and u. Only combinations with m = 1 or u = 1 belong to the box.</summary>
internal readonly record struct CountBox(
    CountRange New,
    CountRange Remanufactured,
    CountRange Orders,
    CountRange Cycles
)
{
    public bool IsEmpty => New.IsEmpty || Remanufactured.IsEmpty || Orders.IsEmpty || Cycles.IsEmpty;

    public CountRange this[CountKind count] =>
        count switch
        {
            CountKind.New => New,
            CountKind.Remanufactured => Remanufactured,
            _ => Orders,
        };

    public CountBox Within(CountKind count, CountRange range) =>
        (
            count switch
            {
                CountKind.New => this with { New = New & range },
                CountKind.Remanufactured => this with { Remanufactured = Remanufactured & range },
                _ => this with { Orders = Orders & range },
            }
        ).Tightened();

    /// <summary>Applies the rules that tie the counts together: in a closed loop an order holds whole batches, so m ≤ n1.</summary>
    public CountBox Tightened()
    {
        var orders = Cycles.Low > 1 ? Orders & CountRange.UpTo(1) : Orders;
        var cycles = Orders.Low > 1 ? Cycles & CountRange.UpTo(1) : Cycles;
        return Remanufactured.High > 0
            ? new(New & CountRange.From(orders.Low), Remanufactured, orders & CountRange.UpTo(New.High), cycles)
            : new(New, Remanufactured, orders, cycles);
    }
}
