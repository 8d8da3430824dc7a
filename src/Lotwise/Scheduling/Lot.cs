namespace Lotwise.Scheduling;

/// <summary>The stocks at the start, in units. Material that is not given is taken to be there when it is needed.</summary>
internal readonly record struct OnHand(double Buyer, double Returns, double? Material);

/// <summary>A run in whole packs, with the minutes of work after which it can start, and must. It may be empty.</summary>
internal sealed class Lot
{
    private readonly Plant plant;
    private readonly OnHand stocks;

    /// <param name="plant">The plant.</param>
    /// <param name="stocks">The stocks at the start.</param>
    /// <param name="previous">The lot before it, if any.</param>
    /// <param name="kind">Its kind.</param>
    /// <param name="through">The packs that it has made as each batch ends.</param>
    public Lot(Plant plant, OnHand stocks, Lot? previous, BatchKind kind, long[] through)
    {
        (this.plant, this.stocks, Kind, Through) = (plant, stocks, kind, through);
        (NewBefore, RemadeBefore) = (previous?.Made(BatchKind.New) ?? 0, previous?.Made(BatchKind.Remanufactured) ?? 0);
        long lineFree = previous is null ? 0 : previous.Earliest + previous.Duration;
        Duration = plant.Duration(kind, Packs);
        Earliest = Packs == 0 ? lineFree : Math.Max(lineFree, kind == BatchKind.New ? MaterialAllows() : ReturnsAllow());
        Wait = Earliest - lineFree;
        for (int batch = 0; batch < through.Length; batch++)
        {
            Latest = Math.Min(Latest, Plant.Down(plant.Work.WorkedBy(Due(batch) + Plant.Tiny)) - plant.Duration(kind, through[batch]));
        }
    }

    public BatchKind Kind { get; }

    public long[] Through { get; }

    public long Packs => Through.Length == 0 ? 0 : Through[^1];

    public long NewBefore { get; }

    public long RemadeBefore { get; }

    public long Duration { get; }

    /// <summary>Its start if everything so far is made as early as the line, the returns and the material allow.</summary>
    public long Earliest { get; }

    /// <summary>The minutes that the line then stands idle before it, for lack of returns or material.</summary>
    public long Wait { get; }

    /// <summary>The last start that brings each of its batches in time.</summary>
    public long Latest { get; } = long.MaxValue / 2;

    /// <summary>The run of the ideal cycle that it stands for, or null if it is an extra one at the start.</summary>
    public int? Model { get; init; }

    /// <summary>When the buyer runs out after its last batch.</summary>
    public double CoversUntil => Due(Through.Length) + plant.Transit;

    /// <summary>The packs of a kind that have been made as it ends.</summary>
    public long Made(BatchKind kind) => (kind == BatchKind.New ? NewBefore : RemadeBefore) + (kind == Kind ? Packs : 0);

    /// <summary>The packs that it makes before a batch.</summary>
    public long Before(int batch) => batch == 0 ? 0 : Through[batch - 1];

    /// <summary>When a batch must leave, to arrive as the buyer runs out.</summary>
    public double Due(int batch) => ((stocks.Buyer + ((NewBefore + RemadeBefore + Before(batch)) * plant.Pack)) / plant.Demand) - plant.Transit;

    /// <summary>When a batch is finished, given the lot's start.</summary>
    public long Finish(int batch, long start) => plant.Work.EndOf(start + plant.Duration(Kind, Through[batch]));

    /// <summary>The minutes by which a batch is late even at the earliest.</summary>
    public double Lateness(int batch) => Math.Max(0, Finish(batch, Earliest) - Due(batch));

    /// <summary>The material on hand must last until an order can arrive.</summary>
    private long MaterialAllows() => ((stocks.Material / plant.MaterialPerUnit) - (NewBefore * plant.Pack)) is { } left && left < (Packs * plant.Pack) - Plant.Tiny
        ? Plant.Up(plant.Work.WorkedBy(plant.FirstMaterial) - (Math.Max(0, left) / plant.Speed(Kind)))
        : 0;

    /// <summary>The line uses returns faster than they come, so they are scarcest as a shift ends, or as the last one that it needs arrives.</summary>
    private long ReturnsAllow()
    {
        double left = stocks.Returns - (RemadeBefore * plant.Pack), last = ((Packs * plant.Pack) - left) / plant.Returns, start = 0;
        foreach (double time in plant.Work.Within(Math.Max(0, -left / plant.Returns), last).Select(shift => shift.Until).Append(last))
        {
            start = time > 0 ? Math.Max(start, plant.Work.WorkedBy(time) - ((left + (plant.Returns * time)) / plant.Speed(Kind))) : start;
        }

        return Plant.Up(start);
    }
}
