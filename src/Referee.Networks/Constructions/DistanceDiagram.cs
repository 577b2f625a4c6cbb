using System.Collections;
using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// The minimum distance diagram of Thomson and Zhou's Algorithm 1. The cell (i, j) of the first sector has the label
/// i + j a, and the diagram X is the six rotations of the sector Y. The algorithm is run as printed, with the stop
/// test before the jump, and assumes nothing about the shape of Y, so that Lemma 11 can be tested on it.
/// </summary>
public sealed class DistanceDiagram
{
    private DistanceDiagram(List<(int I, int J)> cells)
    {
        var rows = new int[cells.Where(cell => cell.J == 0).Max(cell => cell.I) + 1];
        foreach (var (i, j) in cells)
            if (j < rows.Length)
                rows[j] = Math.Max(rows[j], i);
        (Cells, Rows) = (cells, rows);
    }

    /// <summary>The cells of Y, in the order in which their orbits were added.</summary>
    public IReadOnlyList<(int I, int J)> Cells { get; }

    /// <summary>i_0 to i_r: the largest i of a cell in row j, or 0 for an empty row, where r = i_0.</summary>
    public IReadOnlyList<int> Rows { get; }

    /// <summary>Runs Algorithm 1, in time proportional to the order.</summary>
    /// <exception cref="BudgetExceededException">
    /// The work does not fit, or the sector would have more cells than <see cref="Limits.ListLength"/>.
    /// </exception>
    public static DistanceDiagram Build(FrobeniusCirculant circulant, WorkBudget? budget = null)
    {
        circulant.Graph.RequireOrderAtMost(6 * Limits.ListLength + 1, "draw the diagram of");
        var n = (int)circulant.Order;
        budget?.Spend(200 + n);
        var rotations = circulant.Rotations.Select(rotation => (int)rotation).ToArray();
        var inDiagram = new BitArray(n);
        var missing = n - 1;
        var cells = new List<(int I, int J)>(n / 6);

        Examine(1, 0);
        var ring = 2;
        do
        {
            budget?.Cancellation.ThrowIfCancellationRequested();
            for (var i = ring; i >= 1; i--)
                Examine(i, ring - i);
            ring++;
        } while (missing > 0);
        return new(cells);

        void Examine(int i, int j)
        {
            var label = (i + (long)j * rotations[1]) % n;
            var added = false;
            foreach (var rotation in rotations)
            {
                var vertex = (int)(label * rotation % n);
                if (inDiagram[vertex])
                    continue;
                inDiagram[vertex] = added = true;
                missing -= vertex == 0 ? 0 : 1;
            }
            if (added)
                cells.Add((i, j));
        }
    }
}
