using Referee.Foundation;

namespace Referee.Checks.Foundation;

/// <summary>A seed must replay everywhere, and draws must fill their range and stay inside it.</summary>
public static class SeededRandomTests
{
    public static Test Tests =>
        Group(
            "Foundation/SeededRandom",
            Case("gives the reference sequence of SplitMix64", () =>
                Assert.Equal(
                    [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F],
                    Draws(random => random.Next()).Take(3)
                )
            ),
            Case("reaches every value below a small bound", () =>
                Assert.Equal(Enumerable.Range(0, 7), Draws(random => random.Below(7)).Distinct().Order())
            ),
            Case("reaches every tenth of a huge range", () =>
            {
                var tenth = BigInteger.Pow(10, 40);
                Assert.Equal(
                    Enumerable.Range(0, 10),
                    Draws(random => (int)(random.Below(10 * tenth) / tenth)).Distinct().Order()
                );
            }),
            Case("gives exactly the bits asked for", () =>
                Assert.All([1, 2, 63, 64, 65, 200], bits =>
                    Assert.Equal([bits], Draws(random => random.OfBits(bits).GetBitLength()).Distinct())
                )
            )
        );

    private static T[] Draws<T>(Func<SeededRandom, T> draw)
    {
        var random = new SeededRandom(0);
        return [.. Enumerable.Range(0, 200).Select(_ => draw(random))];
    }
}
