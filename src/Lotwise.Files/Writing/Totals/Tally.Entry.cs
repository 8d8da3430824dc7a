namespace Lotwise.Files.Writing;

public sealed partial class Tally
{
    /// <summary>
    /// The little of an item that the tally needs. An entry waits for its turn in place of the whole result, which can
    /// then be freed.
    /// </summary>
    public sealed record Entry
    {
        private Entry() { }

        public Status Status { get; private init; }

        public double TotalCost { get; private init; }

        public double Gap { get; private init; }

        public CostBasis Basis { get; private init; }

        /// <summary>The result's message.</summary>
        public string? Message { get; private init; }

        /// <summary>What deserves a look, with the item's place in the input.</summary>
        public string? Warning { get; private init; }

        /// <summary>The line on which the item is made, if it names one.</summary>
        public string? Line { get; private init; }

        /// <summary>The share of that line's time that the item needs.</summary>
        public double Load { get; private init; }

        /// <summary>Whether a buyer runs out on its schedule. Null if it has no schedule.</summary>
        public bool? RunsShort { get; private init; }

        /// <param name="outcome">The item.</param>
        /// <param name="warning">Its warning, with where it stands in the input.</param>
        public static Entry Of(in Outcome outcome, string? warning)
        {
            var result = outcome.Result;
            var scenario = outcome.Scenario;
            return new()
            {
                Status = result.Status,
                TotalCost = result.TotalCost,
                Gap = result.Gap,
                Basis = new(scenario?.TimeUnit ?? default, scenario?.Currency),
                Message = result.Message,
                Warning = warning,
                Line = scenario?.Line,
                Load = scenario?.Line is null ? 0 : scenario.LineLoad,
                RunsShort = outcome.Schedule?.Shortages.Any(),
            };
        }
    }
}
