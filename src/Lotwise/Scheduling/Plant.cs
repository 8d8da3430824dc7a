using Lotwise.Scenarios;

namespace Lotwise.Scheduling;

/// <summary>A scenario and its cycle as a schedule sees them: times in minutes, and quantities that must be whole packs.</summary>
internal sealed class Plant
{
    /// <summary>Less than this is rounding: of a minute, a pack or a unit.</summary>
    public const double Tiny = 1e-6;

    private const int MostBatches = 200_000, MostDelayYears = 10;

    /// <summary>A closure that starts within this many days after the horizon is made ahead for.</summary>
    private const int DaysAhead = 120;

    private readonly double newSpeed, remanufacturingSpeed;

    /// <remarks>Only for what <see cref="Refusal"/> has let through.</remarks>
    public Plant(Scenario scenario, Plan plan, ScheduleOptions options)
    {
        (Scenario, Plan, Options) = (scenario, plan, options);
        MinutesPerTime = scenario.TimeUnit.Days() * WorkTime.Day;
        (Demand, Returns) = (scenario.Demand / MinutesPerTime, (scenario.Returns ?? 0) / MinutesPerTime);
        (Transit, Lead) = (Up((scenario.TransitTime ?? 0) * MinutesPerTime), Up((scenario.MaterialLeadTime ?? 0) * MinutesPerTime));
        Horizon = (long)(options.LastDay.DayNumber - options.Start.DayNumber + 1) * WorkTime.Day;
        int closed = options.Holidays.Select(day => day.DayNumber - options.LastDay.DayNumber).Where(days => days <= DaysAhead).Append(0).Max();
        End = Horizon + Transit + Lead + (2 * plan.CycleTime * MinutesPerTime) + ((closed + 7.0) * WorkTime.Day);
        Work = new(options, (int)((End + (2 * plan.CycleTime * MinutesPerTime)) / WorkTime.Day) + 30);
        newSpeed = (scenario.ProductionRate ?? 0) / MinutesPerTime / Work.Share;
        remanufacturingSpeed = (scenario.RemanufacturingRate ?? 0) / MinutesPerTime / Work.Share;

        // A delivery that leaves room for a weekend's demand can always leave within working hours.
        (Smallest, Largest) = PacksAllowed(scenario);
        double roomy = Math.Floor(((scenario.MaxBuyerStock ?? double.PositiveInfinity) - (Demand * WorkTime.LongestBreak(options))) / Pack);
        Largest = roomy >= Math.Max(Smallest, Math.Min(Largest, plan.Runs.Max(run => run.BatchSize) / Pack) / 2) ? Math.Min(Largest, roomy) : Largest;

        // Where whole packs put a batch just outside its limits, a slightly different cycle is cheaper than a batch more or less.
        double most = Largest * Pack / plan.Runs.Max(run => run.BatchSize), least = Smallest * Pack / plan.Runs.Min(run => run.BatchSize);
        double stretch = Math.Max(least, Math.Min(1, most));
        Stretch = least <= most && stretch is >= 0.5 and <= 1.25 && !(stretch * plan.CycleTime > scenario.MaxCycleTime * (1 + 1e-9)) ? stretch : 1;
    }

    public Scenario Scenario { get; }

    public Plan Plan { get; }

    public ScheduleOptions Options { get; }

    public WorkTime Work { get; }

    public double MinutesPerTime { get; }

    /// <summary>Units per minute of the calendar.</summary>
    public double Demand { get; }

    /// <summary>Units per minute of the calendar.</summary>
    public double Returns { get; }

    public long Transit { get; }

    public long Lead { get; }

    /// <summary>The end of the last day.</summary>
    public long Horizon { get; }

    /// <summary>How far demand is planned for, since what is due after the horizon may have to start within it.</summary>
    public double End { get; }

    public double Pack => Scenario.PackSize ?? 1;

    /// <summary>The fewest packs in a batch.</summary>
    public double Smallest { get; }

    /// <summary>The most packs in a batch.</summary>
    public double Largest { get; }

    /// <summary>What the ideal cycle's times and quantities are multiplied by.</summary>
    public double Stretch { get; }

    public double MaterialPerUnit => Scenario.MaterialPerUnit ?? 1;

    /// <summary>Whether material is ordered: it has costs, or the scenario says something else about it.</summary>
    public bool UsesMaterial => Returns < Demand && (Plan.OrderSpan.Length > 0 || (Scenario.MaterialLeadTime ?? Scenario.MaterialOnHand) is not null);

    /// <summary>When material that is ordered at once arrives.</summary>
    public long FirstMaterial => Work.StartAfter(0) + Lead;

    public static long Up(double amount) => (long)Math.Ceiling(Math.Clamp(amount, -1e17, 1e17) - Tiny);

    public static long Down(double amount) => (long)Math.Floor(Math.Clamp(amount, -1e17, 1e17) + Tiny);

    /// <summary>Why a plan cannot be scheduled, or null.</summary>
    public static Result? Refusal(Scenario scenario, Plan plan, ScheduleOptions options)
    {
        double years = scenario.TimeUnit.Days() / 365, delay = ((scenario.TransitTime ?? 0) + (scenario.MaterialLeadTime ?? 0)) * years;
        double cycles = ((((options.LastDay.DayNumber - options.Start.DayNumber + 8) / 365.0) + delay) / (plan.CycleTime * years)) + 2;
        double batches = cycles * (plan.Runs.Sum(run => (double)run.Batches) + plan.OrderSpan.Length), pack = scenario.PackSize ?? 1;
        var (smallest, largest) = PacksAllowed(scenario);
        string? invalid =
            delay > MostDelayYears ? $"transit_time and material_lead_time come to {Words.Rounded(delay)} years; the limit is {MostDelayYears}. Add their unit, as in '3 days'."
            : plan.CycleTime * years > ScheduleOptions.MostYears ? $"The cycle lasts {Words.Rounded(plan.CycleTime * years)} years; the limit for a schedule is {ScheduleOptions.MostYears}. Check the units, or set max_cycle_time."
            : batches > MostBatches ? $"The schedule would have about {Words.Rounded(batches, 2)} batches and orders; the limit is {Words.Count(MostBatches)}. Choose a shorter horizon."
            : cycles * plan.CycleTime * scenario.Demand / pack > 1e12 ? "The schedule would count more than a trillion packs. Enter a larger pack_size, or count in larger units."
            : smallest * pack > ScheduleOptions.MostYears * scenario.Demand / years ? $"One pack of {Words.Exact(pack)} lasts more than {ScheduleOptions.MostYears} years. Enter a smaller pack_size, or check demand."
            : null;
        string[] limits = [.. new[] { Fields.MinShipment, Fields.MaxShipment, Fields.MaxBuyerStock }.Where(field => field.Get(scenario) > 0).Select(field => $"{field.Name} {field.Text(scenario)}")];
        return smallest > largest
            ? Result.Refused(scenario.Item, Status.Infeasible, $"No whole number of packs of {Words.Exact(pack)} keeps to {Words.List(limits, "and")}. Change pack_size, or loosen a limit.")
            : invalid is null ? null : Result.Refused(scenario.Item, Status.Invalid, invalid);
    }

    /// <summary>Units per minute of work.</summary>
    public double Speed(BatchKind kind) => kind == BatchKind.New ? newSpeed : remanufacturingSpeed;

    /// <summary>The whole minutes of work that some packs take.</summary>
    public long Duration(BatchKind kind, long packs) => packs == 0 ? 0 : Math.Max(1, Up(packs * Pack / Speed(kind)));

    /// <summary>The packs in an ideal batch, within the limits; 0 for a kind that the plan lacks.</summary>
    public double IdealPacks(BatchKind kind)
    {
        foreach (var run in Plan.RunSpan)
        {
            if (run.Kind == kind)
            {
                return Math.Clamp(Stretch * run.BatchSize / Pack, Smallest, Largest);
            }
        }

        return 0;
    }

    public DateTime Date(long minute) => Options.Start.ToDateTime(TimeOnly.MinValue).AddMinutes(Math.Min(minute, 900L * 365 * WorkTime.Day));

    public long Minute(DateTime date) => (date - Date(0)).Ticks / TimeSpan.TicksPerMinute;

    private static (double Smallest, double Largest) PacksAllowed(Scenario scenario)
    {
        double pack = scenario.PackSize ?? 1, most = Math.Min(scenario.MaxShipment ?? double.PositiveInfinity, scenario.MaxBuyerStock ?? double.PositiveInfinity);
        return (Math.Max(1, Math.Ceiling(((scenario.MinShipment ?? 0) / pack) - 1e-9)), Math.Min(1e15, Math.Floor((most / pack) + 1e-9)));
    }
}
