using Referee.Foundation;

namespace Referee.Networks;

/// <summary>The scheme L in the proof of Thomson and Zhou's Theorem 14, as printed, read on the cells of Y.</summary>
public static class BroadcastL
{
    // For each k, the step in which a^k is called and the exponent of its caller; null is the source.
    private static readonly (int Time, int? From)[] Opening = [(1, null), (2, 0), (3, 1), (2, null), (3, 3), (3, null)];

    /// <summary>The scheme on <see cref="FrobeniusCirculant.Graph"/>, in time proportional to the order.</summary>
    /// <exception cref="BudgetExceededException">The work does not fit.</exception>
    public static BroadcastScheme Build(FrobeniusCirculant circulant, WorkBudget? budget = null)
    {
        var diagram = DistanceDiagram.Build(circulant, budget);
        var (n, a, r) = ((int)circulant.Order, (long)circulant.Root, diagram.Rows[0]);
        budget?.Spend(3L * n);
        var rotations = circulant.Rotations.Select(rotation => (int)rotation).ToArray();
        var (time, from) = (new int[n], new int[n]);
        Array.Fill(time, BroadcastScheme.Never, 1, n - 1);
        foreach (var (i, j) in diagram.Cells)
            for (var k = 0; k < rotations.Length; k++)
            {
                var v = Label(i, j, k);
                (time[v], from[v]) = (i, j) switch
                {
                    (1, 0) => (Opening[k].Time, Opening[k].From is { } caller ? rotations[caller] : 0),
                    (_, 0) => (i + 2, Label(i - 1, 0, k)),
                    _ => (i + j + (i < r ? 3 : 2), Label(i, j - 1, k)),
                };
            }
        return new(time, from);

        int Label(int i, int j, int k) => (int)((i + j * a) % n * rotations[k] % n);
    }
}
