using Lotwise.Model;
using Lotwise.Numerics;

namespace Lotwise.Searches.LineSchedule;

/// <summary>A batch in whole packs.</summary>
internal readonly record struct Portion(int Buyer, long Packs);

/// <summary>A run in whole packs, with the minutes of work after which it can start, and must. It may be empty.</summary>
internal sealed class Lot
{
    private readonly CyclePlant plant;
    private readonly OnHand stocks;
    private readonly double[] dues;
    private readonly double allNew,
        allRemade;

    /// <summary>The packs that have been made as it ends, by buyer and kind.</summary>
    private readonly long[] made;

    /// <param name="plant">The plant.</param>
    /// <param name="stocks">The stocks at the start.</param>
    /// <param name="previous">The lot before it, if any.</param>
    /// <param name="kind">Its kind.</param>
    /// <param name="batches">Its batches.</param>
    public Lot(CyclePlant plant, OnHand stocks, Lot? previous, BatchKind kind, Portion[] batches)
    {
        (this.plant, this.stocks, Kind, Batches, Through, dues) = (
            plant,
            stocks,
            kind,
            batches,
            new double[batches.Length],
            new double[batches.Length]
        );
        (made, MadeBefore) = (
            previous is null ? new long[2 * plant.Buyers.Length] : [.. previous.made],
            previous?.Made(kind) ?? 0
        );
        RunningTotal units = default;
        for (int batch = 0; batch < batches.Length; batch++)
        {
            var (buyer, packs) = batches[batch];
            units.Add(packs * plant.Buyers[buyer].Pack);
            (Through[batch], dues[batch]) = (units.Value, DueFor(buyer));
            made[(2 * buyer) + (int)kind] += packs;
            Latest = Math.Min(
                Latest,
                CyclePlant.Down(plant.Work.WorkedBy(dues[batch] + CyclePlant.Tiny))
                    - plant.Duration(kind, Through[batch])
            );
        }

        for (int buyer = 0; buyer < plant.Buyers.Length; buyer++)
        {
            var to = plant.Buyers[buyer];
            (allNew, allRemade) = (allNew + (made[2 * buyer] * to.Pack), allRemade + (made[(2 * buyer) + 1] * to.Pack));
            CoversUntil = Math.Min(CoversUntil, DueFor(buyer) + to.Transit);
        }

        (Setup, Duration) = (batches.Length == 0 ? 0 : plant.Setup(kind), plant.Duration(kind, Units));
        long ready = (previous is null ? 0 : previous.Earliest + previous.Duration) + Setup;
        Earliest =
            batches.Length == 0 ? ready : Math.Max(ready, kind == BatchKind.New ? MaterialAllows() : ReturnsAllow());
        Wait = Earliest - ready;
    }

    public BatchKind Kind { get; }

    public Portion[] Batches { get; }

    /// <summary>The units that it has made as each batch ends.</summary>
    public double[] Through { get; }

    public double Units => Before(Through.Length);

    /// <summary>The units of its kind that earlier lots have made.</summary>
    public double MadeBefore { get; }

    /// <summary>The minutes of work before its start.</summary>
    public long Setup { get; }

    public long Duration { get; }

    /// <summary>Its start if everything so far is made as early as the line, the returns and the material allow.</summary>
    public long Earliest { get; }

    /// <summary>The minutes that the line then stands idle before it, for lack of returns or material.</summary>
    public long Wait { get; }

    /// <summary>The last start that brings each of its batches in time.</summary>
    public long Latest { get; } = long.MaxValue / 2;

    /// <summary>The run of the ideal cycle that it stands for, or null if it is an extra one at the start.</summary>
    public int? Model { get; init; }

    /// <summary>When the first buyer runs out after it.</summary>
    public double CoversUntil { get; } = double.PositiveInfinity;

    /// <summary>Nothing made yet.</summary>
    public static Lot None(CyclePlant plant, OnHand stocks) => new(plant, stocks, null, BatchKind.New, []);

    /// <summary>The packs that have been made for a buyer as it ends.</summary>
    public long Made(BatchKind kind, int buyer) => made[(2 * buyer) + (int)kind];

    /// <summary>The units that have been made as it ends.</summary>
    public double Made(BatchKind kind) => kind == BatchKind.New ? allNew : allRemade;

    /// <summary>The units that it makes before a batch.</summary>
    public double Before(int batch) => batch == 0 ? 0 : Through[batch - 1];

    /// <summary>When a batch must leave, to arrive as its buyer runs out.</summary>
    public double Due(int batch) => dues[batch];

    /// <summary>The same for a buyer's next batch after this lot.</summary>
    public double DueFor(int buyer) =>
        plant.Buyers[buyer] is var to
            ? ((stocks.Buyers[buyer] - to.Safety + ((made[2 * buyer] + made[(2 * buyer) + 1]) * to.Pack)) / to.Demand)
                - to.Transit
            : 0;

    public PlantBuyer BuyerOf(int batch) => plant.Buyers[Batches[batch].Buyer];

    /// <summary>The minutes that a batch lasts its buyer.</summary>
    public double Lasts(int batch) => Batches[batch].Packs * BuyerOf(batch).Pack / BuyerOf(batch).Demand;

    /// <summary>When a batch is finished, given the lot's start.</summary>
    public long Finish(int batch, long start) => plant.Work.EndOf(start + plant.Duration(Kind, Through[batch]));

    /// <summary>The minutes by which a batch is late even at the earliest.</summary>
    public double Lateness(int batch) => Math.Max(0, Finish(batch, Earliest) - Due(batch));

    /// <summary>The material on hand must last until an order can arrive.</summary>
    private long MaterialAllows() =>
        ((stocks.Material / plant.MaterialPerUnit) - MadeBefore) is { } left && left < Units - CyclePlant.Tiny
            ? CyclePlant.Up(plant.Work.WorkedBy(plant.FirstMaterial) - (Math.Max(0, left) / plant.Speed(Kind)))
            : 0;

    /// <summary>The line uses returns faster than they come, so they are scarcest as a shift ends, or as the last one that it needs arrives.</summary>
    private long ReturnsAllow()
    {
        double left = stocks.Returns - MadeBefore,
            last = (Units - left) / plant.Returns,
            start = 0;
        foreach (
            double time in plant
                .Work.Within(Math.Max(0, -left / plant.Returns), last)
                .Select(shift => shift.Until)
                .Append(last)
        )
        {
            start =
                time > 0
                    ? Math.Max(start, plant.Work.WorkedBy(time) - ((left + (plant.Returns * time)) / plant.Speed(Kind)))
                    : start;
        }

        return CyclePlant.Up(start);
    }
}
