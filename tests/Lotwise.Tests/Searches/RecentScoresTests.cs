using Lotwise.Searches.Buyers;

namespace Lotwise.Tests.Searches;

/// <summary>A score is recalled by its key, so no two sequences may share one.</summary>
public class RecentScoresTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(8)]
    [InlineData(200)]
    public void Sequences_that_differ_in_one_delivery_or_in_length_have_different_keys(int buyers)
    {
        var scores = new RecentScores(buyers);
        var plain = new Delivery(BatchKind.New, Buyer: 0);
        Delivery[] others =
        [
            plain with
            {
                Kind = BatchKind.Remanufactured,
            },
            plain with
            {
                Buyer = buyers - 1,
            },
            plain with
            {
                HasPause = true,
            },
            plain with
            {
                HasOrder = true,
            },
        ];
        HashSet<UInt128> keys = [];

        var sequence = new DeliverySequence([plain]);
        while (scores.Takes(sequence))
        {
            Assert.True(keys.Add(scores.KeyOf(sequence)));
            for (int place = 0; place < sequence.Count; place++)
            {
                foreach (var other in others)
                {
                    var changed = sequence.Copy();
                    changed.Deliveries[place] = other;
                    Assert.True(keys.Add(scores.KeyOf(changed)));
                }
            }

            sequence.Insert(0, plain, afterPauseAndOrder: false);
        }

        Assert.NotEmpty(keys);
    }
}
