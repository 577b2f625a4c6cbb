using Referee.Foundation;

namespace Referee.Networks;

/// <summary>
/// A broadcast of a Frobenius circulant along straight lines, in D + 2 steps, where D is the diameter.
/// A vertex's delay is its time less its distance. Axes 0, 1 and 3 have delay 1, so each of their vertices can start
/// one line of delay 2 and one of delay 3, on either side; axis 4 has delay 2 and may turn once. All delays are at
/// most 3, and the sides and the turn are chosen so that each vertex at distance D has one cell of delay 2.
/// </summary>
public sealed class BroadcastLines
{
    // For each axis: the step in which its first vertex is called, and by which axis; null is the source.
    private static readonly (int Time, int? From)[] Opening =
    [
        (1, null),
        (2, 0),
        (4, null),
        (2, null),
        (3, null),
        (4, 0),
    ];

    private readonly int _order;
    private readonly long[] _axes;
    private readonly int[] _distances;
    private readonly int[] _time;
    private readonly int[] _from;
    private readonly int _diameter;

    private BroadcastLines(FrobeniusCirculant circulant, WorkBudget? budget)
    {
        _distances = Search.Distances(circulant.Graph, budget);
        (_order, _diameter) = (_distances.Length, _distances.Max());
        budget?.Spend(4L * _order);
        (_time, _from) = (new int[_order], new int[_order]);
        Array.Fill(_time, BroadcastScheme.Never, 1, _order - 1);
        // The axes are numbered in the sense of rotation in which the generator c + d rho has c > d.
        var (generator, rotations) = (circulant.Generator.InFirstSector(), circulant.Rotations);
        _axes = [.. Enumerable.Range(0, 6).Select(k => (long)rotations[generator.X > generator.Y ? k : (6 - k) % 6])];
    }

    /// <summary>The scheme on <see cref="FrobeniusCirculant.Graph"/>, in time proportional to the order.</summary>
    /// <returns>Null where these lines take longer: for the hexagonal meshes, and the orders 13 and 31.</returns>
    /// <exception cref="BudgetExceededException">The work does not fit.</exception>
    public static BroadcastScheme? Build(FrobeniusCirculant circulant, WorkBudget? budget = null)
    {
        var (c, d) = circulant.NormalForm;
        if (c == d + 1 || circulant.Order == 13 || circulant.Order == 31)
            return null;
        var lines = new BroadcastLines(circulant, budget);
        lines.Draw((int)(c - d), (int)d);
        return new(lines._time, lines._from);
    }

    // The farthest cells of a sector lie about m = (c - d)/3 along its first axis. They make up two triangles of three
    // or six vertices, each seen from three sectors; for c - d = 2 or 4 they are a ring, seen from opposite sectors.
    private void Draw(int excess, int d)
    {
        var m = (excess + 1) / 3;
        OpenAxes();
        if (excess == 4)
        {
            DrawRingWithLoneCells();
            return;
        }
        DrawWing(0, -1, a => a > 1);
        if (excess == 2)
        {
            DrawBothWings(1, a => a != _diameter - 3);
            DrawBothWings(3, a => a != _diameter - 2);
            DrawTurningSector(4);
            // The end of axis 3 has a step to spare.
            Offer(Cell(3, _diameter - 1, -1, 1), _diameter, 2, Cell(3, _diameter, -1, 0));
        }
        else if (excess % 3 == 2)
        {
            DrawBothWings(1, a => a == m);
            DrawBothWings(3, _ => false);
            DrawTurningSector(m);
        }
        else
        {
            DrawBothWings(1, a => a == m || a == m + 1, d == 1 && m > 1 ? (m - 1, m + 1) : null);
            DrawBothWings(3, a => a == m, d == 1 && m > 1 ? (m - 1, m) : null);
            DrawTurningSector(Math.Max(1, m));
        }
    }

    // For c - d = 4, D is odd and the ring's cell x of one sector is cell D + 2 - x of the opposite one, while cell 1 of each
    // sector stands alone. Axis 0 is late for two cells. Axis 3 serves them, and so needs axis 0 for two others; that debt
    // moves on by four cells at a time until it reaches the ends of the axes, which have a step to spare.
    private void DrawRingWithLoneCells()
    {
        var needsDetour = _diameter % 4 == 3;
        bool IsOwed(int x) => x % 4 >= 2 && !(needsDetour && x == _diameter - 4);
        bool RepaysAhead(int a) => IsOwed(a - 2);
        DrawWing(0, -1, a => a > 1 && !RepaysAhead(a));
        DrawBothWings(1, a => a != _diameter - 3);
        DrawBothWings(3, a => a != 2 && a != _diameter - 1 && !IsOwed(_diameter - a), needsDetour ? (2, 4) : null);
        foreach (var a in Enumerable.Range(1, _diameter - 1).Where(RepaysAhead))
            DrawLine(0, a, 1, delay: 2);
        DrawTurningSector(5);
        foreach (var (axis, sector) in new[] { (0, needsDetour ? 3 : 5), (1, 4), (3, 0) })
            Offer(Cell(sector, 1, 1, _diameter - 1), _diameter, 2, Cell(axis, _diameter, 1, 0));
    }

    private void OpenAxes()
    {
        for (var k = 0; k < 6; k++)
            Offer(Cell(k, 1, 1, 0), 1, Opening[k].Time - 1, Opening[k].From is { } axis ? Cell(axis, 1, 1, 0) : 0);
        foreach (var (k, delay) in new[] { (0, 1), (1, 1), (2, 3), (3, 1), (5, 3) })
            for (var a = 2; a <= _diameter; a++)
                Offer(Cell(k, a, 1, 0), a, delay, Cell(k, a - 1, 1, 0));
    }

    /// <param name="prefersAhead">Whether the axis's vertex a gives its line of delay 2 to the side of the next axis.</param>
    /// <param name="detour">Where both sides need the line at one vertex, that behind leaves the axis earlier and runs beside it.</param>
    private void DrawBothWings(int axis, Func<int, bool> prefersAhead, (int From, int To)? detour = null)
    {
        DrawWing(axis, 1, prefersAhead);
        var (from, to) = detour ?? (0, 0);
        for (var a = from + 1; a <= to; a++)
            Offer(Cell(axis, a, -1, 1), a + 1, 2, Cell(axis, a - 1, -1, 1));
        DrawWing(axis, -1, a => a == to || !prefersAhead(a) && (a < from || a > to), from);
    }

    private void DrawWing(int axis, int side, Func<int, bool> isFast, int fastAtFirstCell = 0)
    {
        for (var a = 1; a < _diameter; a++)
            DrawLine(axis, a, side, isFast(a) ? 2 : 3, startsFast: a == fastAtFirstCell);
    }

    private void DrawLine(int axis, int a, int side, int delay, bool startsFast = false)
    {
        for (var b = 1; a + b <= _diameter; b++)
            Offer(Cell(axis, a, side, b), a + b, b == 1 && startsFast ? 2 : delay, Cell(axis, a, side, b - 1));
    }

    // One path of delay 2 follows axis 4 and turns; the lines that leave it have delay 3.
    private void DrawTurningSector(int turn)
    {
        for (var a = 1; a <= _diameter; a++)
        for (var b = a == 1 ? 1 : 0; a + b <= _diameter; b++)
        {
            var parent = a > turn || b == 0 ? Cell(4, a - 1, 1, b) : Cell(4, a, 1, b - 1);
            Offer(Cell(4, a, 1, b), a + b, a == turn || a < turn && b == 0 ? 2 : 3, parent);
        }
    }

    /// <summary>The vertex a steps along an axis and b steps along the axis next to it, on the given side.</summary>
    private int Cell(int axis, int a, int side, int b) =>
        (int)((a * _axes[axis] + b * _axes[(axis + 6 + side) % 6]) % _order);

    // A vertex takes the earliest of its cells that lie at its distance. One with several is the end of all its lines.
    private void Offer(int vertex, int distance, int delay, int caller)
    {
        if (
            _distances[vertex] == distance
            && (_time[vertex] == BroadcastScheme.Never || distance + delay < _time[vertex])
        )
            (_time[vertex], _from[vertex]) = (distance + delay, caller);
    }
}
