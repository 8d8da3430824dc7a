using System.Globalization;

namespace Lotwise.Benchmarks.Schedules;

/// <summary>Draws synthetic plants. A seed gives the same plants on every machine. The time unit is a day.</summary>
/// <remarks>
/// Each random number depends on those before it, so reordering two draws changes all later plants. Nothing ensures
/// that a plant has a schedule without a shortage.
/// </remarks>
internal sealed class PlantGenerator(int seed)
{
    private const int DaysPerWeek = 7;
    private const int DaysPerYear = 365;
    private const int WeeksPerYear = 52;
    private const int WorkingHoursPerWeek = 40;

    /// <summary>Demand is highest in the middle of July, a month before the line closes.</summary>
    private const int PeakWeek = 28;

    private static readonly DateOnly Start = new(2027, 1, 4);

    /// <summary>Four public holidays in spring, and two weeks in August.</summary>
    private static readonly DateOnly[] Holidays =
    [
        new(2027, 3, 26),
        new(2027, 3, 29),
        new(2027, 5, 6),
        new(2027, 5, 17),
        .. Enumerable.Range(9, 12).Select(day => new DateOnly(2027, 8, day)),
    ];

    private static readonly double[] PackSizes = [1, 6, 12, 24, 50, 100, 200];

    /// <summary>A week's lumpy demand as a multiple of the mean. Each entry is as likely, and they average 1.</summary>
    private static readonly double[] Lumps = [0, 0, 0.5, 1, 1.5, 3];

    private readonly Random random = new(seed);

    /// <summary>Some plants of one line from each family. A higher count adds plants and changes none.</summary>
    public List<PlantCase> Families(int count)
    {
        List<PlantCase> cases = [];
        for (int number = 1; number <= count; number++)
        {
            foreach (var family in PlantFamily.All)
            {
                cases.Add(new($"{family.Name}-{number}", Line(family, "A"), Horizon(family)));
            }
        }

        return cases;
    }

    /// <summary>A plant of several lines, each of the family <c>large</c>.</summary>
    public PlantCase Lines(int count)
    {
        var items = Enumerable.Range(1, count).SelectMany(number => Line(PlantFamily.Large, $"L{number:00}"));
        return new($"lines-{count}", [.. items], Horizon(PlantFamily.Large));
    }

    private static ScheduleOptions Horizon(PlantFamily family)
    {
        var until = Start.AddDays((family.Weeks * DaysPerWeek) - 1);
        return new()
        {
            Start = Start,
            Until = until,
            LookAheadDays = 0,
            Holidays = Array.FindAll(Holidays, day => day <= until),
        };
    }

    /// <summary>A number to three digits, as a planner's table might have it.</summary>
    private static double Rounded(double value) =>
        double.Parse(value.ToString("G3", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private List<Scenario> Line(PlantFamily family, string line)
    {
        double[] weights = [.. Enumerable.Range(0, family.Items).Select(_ => Even(0.5, 1.5))];
        List<Scenario> items = [];
        foreach (double weight in weights)
        {
            var item = Item(family, load: family.Load * weight / weights.Sum());
            items.Add(item with { Item = $"{line}-{items.Count + 1:00}", Line = line });
        }

        return items;
    }

    private Scenario Item(PlantFamily family, double load)
    {
        var item = WithLimits(WithMaterial(ForwardChain(family, load)));
        if (Happens(0.5))
        {
            item = WithReturns(item, family, load);
        }

        return family.HasForecast ? item with { Forecast = Forecast(item, family) } : item;
    }

    private Scenario ForwardChain(PlantFamily family, double load)
    {
        double demand = Rounded(Log(10, 400));
        double turnoverPerDay = Log(600, 3600);
        double unitCost = turnoverPerDay / demand;
        double holdingCost = unitCost * Even(0.18, 0.3) / DaysPerYear;

        // A pack holds from a twelfth of a day's demand to a whole day's.
        double[] packs = Array.FindAll(PackSizes, size => size >= demand / 12 && size <= demand);
        return new()
        {
            TimeUnit = TimeUnit.Day,
            Demand = demand,
            ProductionRate = Rounded(demand / load),
            NewUnitCost = Rounded(unitCost),
            SetupCost = Rounded(Log(150, 900)),
            SetupTime = SetupTime(family),
            ShipmentCost = Math.Round(Log(30, 160)),
            BuyerHoldingCost = Rounded(holdingCost),
            VendorHoldingCost = Rounded(holdingCost * Even(0.7, 1)),
            PackSize = OneOf(packs),
            TransitTime = OneOf([0, 1, 2, 3]),
            BuyerStockOnHand = Math.Round(demand * Even(12, 50)),
        };
    }

    private Scenario WithMaterial(Scenario item)
    {
        double perUnit = OneOf([0.5, 1, 2.5]);
        return item with
        {
            MaterialPerUnit = perUnit,
            MaterialOrderCost = Math.Round(Log(60, 400)),
            MaterialHoldingCost = Rounded(item.BuyerHoldingCost * Even(0.2, 0.5) / perUnit),
            MaterialLeadTime = OneOf([0, 7, 14, 21]),
            MaterialOnHand = Math.Round(item.Demand * perUnit * Even(15, 40)),
        };
    }

    /// <summary>Each limit is drawn as the demand of some days.</summary>
    private Scenario WithLimits(Scenario item)
    {
        double pack = item.PackSize ?? 1;
        double materialPerDay = item.Demand * (item.MaterialPerUnit ?? 1);
        return item with
        {
            MaxShipment = Happens(0.35) ? pack * Math.Round(item.Demand * Even(8, 20) / pack) : null,
            MaxBuyerStock = Happens(0.25) ? Rounded(item.Demand * Even(55, 80)) : null,
            MinMaterialOrder = Happens(0.25) ? Rounded(materialPerDay * Even(35, 90)) : null,
        };
    }

    /// <summary>Remanufacturing is the slower kind, so both rates are set again to keep the item's load.</summary>
    private Scenario WithReturns(Scenario item, PlantFamily family, double load)
    {
        double returns = Rounded(item.Demand * Even(0.2, 0.6));
        double relativeSpeed = Even(0.7, 1);
        double productionRate = (item.Demand - returns + (returns / relativeSpeed)) / load;
        return item with
        {
            Returns = returns,
            ProductionRate = Rounded(productionRate),
            RemanufacturingRate = Rounded(productionRate * relativeSpeed),
            RemanufacturingSetupCost = Rounded(Log(120, 600)),
            RemanufacturingSetupTime = SetupTime(family),
            RemanufacturedUnitCost = Rounded((item.NewUnitCost ?? 0) * Even(0.85, 0.95)),
            ReturnsHoldingCost = Rounded(item.BuyerHoldingCost * Even(0.1, 0.4)),
            ReturnsOnHand = Math.Round(returns * Even(5, 40)),
        };
    }

    private List<ForecastPeriod> Forecast(Scenario item, PlantFamily family)
    {
        List<ForecastPeriod> weeks = [];
        for (int week = 0; week < family.Weeks; week++)
        {
            var monday = Start.AddDays(week * DaysPerWeek);
            double demand = Math.Round(item.Demand * DaysPerWeek * DemandFactor(family, week));
            double? returns = item.Returns is { } rate ? Math.Round(rate * DaysPerWeek * Even(0.5, 1.5)) : null;
            weeks.Add(new(monday, monday.AddDays(DaysPerWeek - 1), demand, returns));
        }

        return weeks;
    }

    private double DemandFactor(PlantFamily family, int week)
    {
        if (family.IsLumpy)
        {
            return OneOf(Lumps);
        }

        double season = 1 + (family.Season * Math.Cos(Math.Tau * (week - PeakWeek) / WeeksPerYear));
        return season * Even(0.8, 1.2);
    }

    /// <summary>A setup time is calendar time, of which the line works only a share.</summary>
    private double SetupTime(PlantFamily family)
    {
        double workingHours = family.SetupStepHours * random.Next(1, family.MostSetupSteps + 1);
        return workingHours * DaysPerWeek / WorkingHoursPerWeek;
    }

    private bool Happens(double probability) => random.NextDouble() < probability;

    private double OneOf(double[] values) => values[random.Next(values.Length)];

    private double Even(double low, double high) => low + ((high - low) * random.NextDouble());

    /// <summary>A number whose logarithm is uniform.</summary>
    private double Log(double low, double high) => Math.Exp(Even(Math.Log(low), Math.Log(high)));
}
