using Lotwise.Model;

namespace Lotwise.Files.Reading.Plants;

/// <summary>The columns that a forecast may have, beside those with a period for their header.</summary>
internal static class ForecastColumns
{
    public static FactColumn From { get; } = new("from", "start", "from date", "start date", "first day");

    public static FactColumn To { get; } = new("to", "end", "until", "to date", "end date", "last day");

    /// <summary>A period of any length, which the cells themselves must show.</summary>
    public static FactColumn Date { get; } = new("date", "period");

    public static FactColumn Day { get; } = new("day");

    public static FactColumn Week { get; } = new("week", "iso week", "week starting", "week start", "cw", "kw");

    public static FactColumn Month { get; } = new("month");

    public static FactColumn Year { get; } = new("year");

    public static FactColumn Demand { get; } = new("demand", "forecast") { Field = Fields.Demand };

    public static FactColumn Returns { get; } = new("returns") { Field = Fields.Returns };

    /// <summary>Says whether a row holds demand or returns.</summary>
    public static FactColumn Kind { get; } = new("kind", "measure", "series", "key figure");

    public static FactLayout Layout { get; } =
        new(
            "Forecast",
            [
                FactColumn.Item,
                FactColumn.Buyer,
                From,
                To,
                Date,
                Day,
                Week,
                Month,
                Year,
                Demand,
                Returns,
                FactColumn.Quantity,
                Kind,
            ],
            $"Give it the columns item, from, to and demand, or item and a day, week or month over each other column."
        )
        {
            MayHavePeriodColumns = true,
        };
}
