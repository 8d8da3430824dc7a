using Lotwise.Searches.LineSchedule;

namespace Lotwise.Planning.Schedules;

/// <summary>Works out when a shipment can leave, so as to arrive on a day on which its buyer receives.</summary>
internal static class Routes
{
    public static Route To(Buyer buyer, TimeUnit unit, Timeline timeline)
    {
        var transit = timeline.TransitTo(buyer, unit);
        if (buyer.DeliveryDays is null && buyer.BuyerHolidays is null)
        {
            return new(transit, timeline.Line, DeparturesAtAnyHour: null);
        }

        List<MinuteRange> atAnyHour = [];
        foreach (var arrivals in timeline.DaysWhere(day => Receives(buyer, day)))
        {
            long earliest = Math.Max(0, transit.EarliestStart(arrivals.Start));
            long latest = transit.LatestStart(arrivals.End);
            if (earliest <= latest)
            {
                atAnyHour.Add(new(earliest, latest));
            }
        }

        var inWorkingHours = Common(atAnyHour, timeline.Line.Periods);
        return new(transit, new(inWorkingHours, timeline.KnownUntil), new(atAnyHour, timeline.KnownUntil));
    }

    private static bool Receives(Buyer buyer, DateOnly day) =>
        buyer.DeliveryDays?.Contains(day.DayOfWeek) != false && buyer.BuyerHolidays?.Contains(day) != true;

    /// <summary>The minutes that two ordered lists of ranges share. Both ends of a range count.</summary>
    private static List<MinuteRange> Common(List<MinuteRange> some, IReadOnlyList<MinuteRange> others)
    {
        List<MinuteRange> common = [];
        int one = 0;
        int other = 0;
        while (one < some.Count && other < others.Count)
        {
            long start = Math.Max(some[one].Start, others[other].Start);
            long end = Math.Min(some[one].End, others[other].End);
            if (start <= end)
            {
                common.Add(new(start, end));
            }

            if (some[one].End < others[other].End)
            {
                one++;
            }
            else
            {
                other++;
            }
        }

        return common;
    }
}
