namespace Lotwise.Model;

/// <summary>A scenario and its cycle as a schedule sees them: times in minutes, and quantities that must be whole packs.</summary>
internal sealed class CyclePlant
{
    /// <summary>Less than this is rounding: of a minute, a pack or a unit.</summary>
    public const double Tiny = 1e-6;

    private const int MostBatches = 200_000,
        MostDelayYears = 10;

    /// <summary>A closure that starts within this many days after the horizon is made ahead for.</summary>
    private const int DaysAhead = 120;

    private readonly double newSpeed,
        remanufacturingSpeed;

    /// <summary>The ideal cycle's batches before each run and after the last, by buyer and kind.</summary>
    private readonly List<int[]> batchesBefore = [];

    /// <remarks>Only for what <see cref="Refusal"/> has let through.</remarks>
    public CyclePlant(Scenario scenario, Result cycle, ScheduleOptions options)
    {
        (Scenario, Plan, Options, ReturnsOpening) = (scenario, cycle.Plan!, options, cycle.Stocks!.ReturnsOpening);
        MinutesPerTime = scenario.TimeUnit.Days() * WorkTime.Day;
        (Demand, Returns, Load) = (
            scenario.Demand / MinutesPerTime,
            cycle.RemanufacturedRate / MinutesPerTime,
            cycle.LineUtilisation
        );
        long weekend = WorkTime.LongestBreak(options);
        (Buyers, Runs) = (
            [.. scenario.AllBuyers.Select((_, index) => new PlantBuyer(scenario, cycle, index, weekend))],
            IdealRun.Of(scenario, Plan)
        );
        Lead = Up((scenario.MaterialLeadTime ?? 0) * MinutesPerTime);
        Horizon = (long)(options.LastDay.DayNumber - options.Start.DayNumber + 1) * WorkTime.Day;
        int closed = options
            .Holidays.Select(day => day.DayNumber - options.LastDay.DayNumber)
            .Where(days => days <= DaysAhead)
            .Append(0)
            .Max();
        End =
            Horizon
            + Buyers.Max(buyer => buyer.Transit)
            + Lead
            + (2 * Plan.CycleTime * MinutesPerTime)
            + ((closed + 7.0) * WorkTime.Day);
        Work = new(options, (int)((End + (2 * Plan.CycleTime * MinutesPerTime)) / WorkTime.Day) + 30);
        newSpeed = (scenario.ProductionRate ?? 0) / MinutesPerTime / Work.Share;
        remanufacturingSpeed = (scenario.RemanufacturingRate ?? 0) / MinutesPerTime / Work.Share;

        batchesBefore.Add(new int[2 * Buyers.Length]);
        foreach (var run in Runs)
        {
            batchesBefore.Add([
                .. batchesBefore[^1]
                    .Select((count, index) => count + (index % 2 == (int)run.Kind ? run.Places[index / 2].Count() : 0)),
            ]);
        }

        // Where whole packs put a batch just outside its limits, a slightly different cycle is cheaper than a batch more or less.
        double most = Buyers.Min(buyer => buyer.Largest * buyer.Pack / buyer.Sizes.Max()),
            least = Buyers.Max(buyer => buyer.Smallest * buyer.Pack / buyer.Sizes.Where(size => size > 0).Min());

        // Setups and runs take whole minutes, which a cycle whose setups fill its idle time has no room for.
        double setups = Runs.Sum(run => Setup(run.Kind));
        least = Math.Max(
            least,
            setups > 0 ? (setups + (2 * Runs.Length)) / ((1 - Load) * Plan.CycleTime * MinutesPerTime * Work.Share) : 0
        );
        double stretch = Math.Max(least, Math.Min(1, most));
        Stretch =
            least <= most
            && stretch is >= 0.5 and <= 1.25
            && !(stretch * Plan.CycleTime > scenario.MaxCycleTime * (1 + 1e-9))
                ? stretch
                : 1;
    }

    public Scenario Scenario { get; }

    public Plan Plan { get; }

    public ScheduleOptions Options { get; }

    public PlantBuyer[] Buyers { get; }

    public IdealRun[] Runs { get; }

    public WorkTime Work { get; }

    public double MinutesPerTime { get; }

    /// <summary>Units per minute of the calendar, for all buyers.</summary>
    public double Demand { get; }

    /// <summary>Units per minute of the calendar that come back and are kept.</summary>
    public double Returns { get; }

    public double ReturnsOpening { get; }

    /// <summary>The share of its time that the line makes something.</summary>
    public double Load { get; }

    public long Lead { get; }

    /// <summary>The end of the last day.</summary>
    public long Horizon { get; }

    /// <summary>How far demand is planned for, since what is due after the horizon may have to start within it.</summary>
    public double End { get; }

    /// <summary>What the ideal cycle's times and quantities are multiplied by.</summary>
    public double Stretch { get; }

    public double MaterialPerUnit => Scenario.MaterialPerUnit ?? 1;

    /// <summary>Whether material is ordered: it has costs, or the scenario says something else about it.</summary>
    public bool UsesMaterial =>
        Returns < Demand
        && (Plan.OrderSpan.Length > 0 || (Scenario.MaterialLeadTime ?? Scenario.MaterialOnHand) is not null);

    /// <summary>When material that is ordered at once arrives.</summary>
    public long FirstMaterial => Work.StartAfter(0) + Lead;

    public static long Up(double amount) => (long)Math.Ceiling(Math.Clamp(amount, -1e17, 1e17) - Tiny);

    public static long Down(double amount) => (long)Math.Floor(Math.Clamp(amount, -1e17, 1e17) + Tiny);

    /// <summary>Why a plan cannot be scheduled, or null.</summary>
    public static Result? Refusal(Scenario scenario, Plan plan, ScheduleOptions options)
    {
        double years = scenario.TimeUnit.Days() / 365,
            delay =
                (scenario.AllBuyers.Max(buyer => buyer.TransitTime ?? 0) + (scenario.MaterialLeadTime ?? 0)) * years;
        double cycles =
            ((((options.LastDay.DayNumber - options.Start.DayNumber + 8) / 365.0) + delay) / (plan.CycleTime * years))
            + 2;
        double batches = cycles * (plan.Runs.Sum(run => (double)run.Batches) + plan.OrderSpan.Length);
        if (delay > MostDelayYears)
        {
            Phrase delays = $"{Fields.TransitTime} and {Fields.MaterialLeadTime}";
            var tooLong = new Diagnostic(
                "delays-too-long",
                $"{delays} come to {Words.Rounded(delay)} years; the limit is {MostDelayYears}."
            ).WithRemedy($"Add their unit, as in '3 days'.");
            return Result.Refused(scenario.Item, Status.Invalid, tooLong);
        }

        if (plan.CycleTime * years > ScheduleOptions.MostYears)
        {
            string length = Words.Rounded(plan.CycleTime * years);
            var tooLong = new Diagnostic(
                "cycle-too-long",
                $"The cycle lasts {length} years; the limit for a schedule is {ScheduleOptions.MostYears}."
            ).WithRemedy($"Check the units, or set {Fields.MaxCycleTime}.");
            return Result.Refused(scenario.Item, Status.Invalid, tooLong);
        }

        if (batches > MostBatches)
        {
            string count = Words.Rounded(batches, 2);
            var tooMany = new Diagnostic(
                "too-many-events",
                $"The schedule would have about {count} batches and orders; the limit is {Words.Count(MostBatches)}."
            ).WithRemedy($"Choose a shorter horizon.");
            return Result.Refused(scenario.Item, Status.Invalid, tooMany);
        }

        return scenario
            .AllBuyers.Select(buyer => PlantBuyer.Refusal(scenario, buyer, cycles * plan.CycleTime))
            .FirstOrDefault(refusal => refusal is not null);
    }

    /// <summary>Units per minute of work.</summary>
    public double Speed(BatchKind kind) => kind == BatchKind.New ? newSpeed : remanufacturingSpeed;

    /// <summary>The whole minutes of work that some units take.</summary>
    public long Duration(BatchKind kind, double units) => units == 0 ? 0 : Math.Max(1, Up(units / Speed(kind)));

    /// <summary>The whole minutes of work that a setup takes. As with the rates, a setup time is calendar time, of which the line works a share.</summary>
    public long Setup(BatchKind kind) => Up(Scenario.SetupTimeOf(kind) * MinutesPerTime * Work.Share);

    /// <summary>The packs in a buyer's ideal batch, within its limits; 0 for a kind that the plan lacks.</summary>
    public double IdealPacks(BatchKind kind, int buyer) =>
        Buyers[buyer] is var to && to.Sizes[(int)kind] > 0
            ? Math.Clamp(Stretch * to.Sizes[(int)kind] / to.Pack, to.Smallest, to.Largest)
            : 0;

    /// <summary>What the ideal cycle makes of a kind for a buyer in its first runs, which may go on into later cycles.</summary>
    public double IdealUnits(BatchKind kind, int buyer, int runs)
    {
        var ((cycles, rest), index) = (Math.DivRem(runs, Runs.Length), (2 * buyer) + (int)kind);
        return Stretch
            * Buyers[buyer].Sizes[(int)kind]
            * (((double)cycles * batchesBefore[^1][index]) + batchesBefore[rest][index]);
    }

    public double IdealUnits(BatchKind kind, int runs) =>
        Buyers.Select((_, buyer) => IdealUnits(kind, buyer, runs)).Sum();

    public DateTime Date(long minute) =>
        Options.Start.ToDateTime(TimeOnly.MinValue).AddMinutes(Math.Min(minute, 900L * 365 * WorkTime.Day));

    public long Minute(DateTime date) => (date - Date(0)).Ticks / TimeSpan.TicksPerMinute;
}
