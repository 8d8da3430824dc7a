namespace Lotwise.Model;

/// <summary>The lower bounds that can rule out a family of plans.</summary>
[Flags]
internal enum Bounds
{
    /// <summary>The family was left open.</summary>
    None = 0,

    /// <summary>At any cycle time, each buyer's best number of batches costs more.</summary>
    Cycle = 1,

    /// <summary>With this many runs, setups and unavoidable stock cost more at any counts.</summary>
    Shape = 2,

    /// <summary>With these runs, setups and the stock of runs that come just in time cost more.</summary>
    Pattern = 4,

    /// <summary>Beyond the counts examined, even fractional counts of batches and orders cost more.</summary>
    Count = 8,

    /// <summary>Each start of a sequence leaves too much stock to be completed more cheaply.</summary>
    Stock = 16,

    /// <summary>Each start of an order of deliveries to several buyers costs too much to complete.</summary>
    Order = 32,

    /// <summary>With these lengths of runs, even the latest times that avoid a shortage cost more.</summary>
    Timing = 64,

    /// <summary>In each interval of remanufactured rates, the best plan costs more.</summary>
    Rate = 128,

    /// <summary>From some number of runs on, even endless interleaving cannot repay the setups and shipments.</summary>
    Tail = 256,
}
