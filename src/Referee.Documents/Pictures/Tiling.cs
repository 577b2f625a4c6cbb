using System.Xml.Linq;
using Referee.Foundation;
using Referee.Networks;
using Cell = (int X, int Y);

namespace Referee.Documents.Pictures;

/// <summary>
/// The plane in hexagons or squares, each labelled with a vertex so that cells with a common side are adjacent. The
/// homes form the minimum distance diagram: cells are visited in the order of Thomson and Zhou's Algorithm 1, and each
/// vertex is at home in the first that has its label. The translates of the diagram tile the plane.
/// </summary>
internal sealed class Tiling : Layout
{
    private static readonly Cell[] Hexagonal = [(1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1)];
    private static readonly Cell[] Square = [(1, 0), (0, 1), (-1, 0), (0, -1)];

    private readonly Cell[] _steps;
    private readonly OrderedDictionary<Cell, Spot> _spots = [];
    private readonly Dictionary<Spot, Cell> _cells = [];
    private readonly Dictionary<int, Cell> _homes = [];

    private Tiling(Network network, Cell[] steps, (BigInteger X, BigInteger Y) axes, int diameter)
        : base(network)
    {
        _steps = steps;
        foreach (var (cell, depth) in Spiral(diameter + 1))
        {
            var vertex = (int)Label(network, cell, axes);
            _spots[cell] = new(vertex, Centre(cell), depth, _homes.TryAdd(vertex, cell));
            _cells[_spots[cell]] = cell;
        }
    }

    public override IReadOnlyList<Spot> Spots => _spots.Values;

    public override string Key =>
        "Cells that share a side are adjacent, and the pattern inside the heavy line repeats across the plane.";

    /// <summary>The first of the six sectors of the diagram, if turning it gives the others; otherwise empty.</summary>
    public IReadOnlySet<Spot> Sector =>
        field ??=
            _steps == Hexagonal && _homes.Values.All(cell => _spots[(-cell.Y, cell.X + cell.Y)].IsHome)
                ? [.. _homes.Values.Where(cell => cell is (> 0, >= 0)).Select(cell => _spots[cell])]
                : new HashSet<Spot>();

    private Complex Turn => Complex.FromPolarCoordinates(1, -Math.Tau / _steps.Length);

    /// <summary>Null unless it is connected, undirected and of small diameter, and its steps add as those of a tiling do.</summary>
    public static Tiling? TryBuild(Network network, (BigInteger, BigInteger)? preferredAxes)
    {
        const int Reach = Limits.TessellationDiameter;
        if (
            network.Order > 3 * Reach * (Reach + 1) + 1
            || network.IsDirected
            || !network.IsConnected
            || Plan(network, preferredAxes) is not var (steps, axes)
        )
            return null;
        var diameter = Search.Distances(network).Max();
        return diameter <= Reach ? new(network, steps, axes, diameter) : null;
    }

    public override IEnumerable<Spot> Predecessors(Spot spot) =>
        _steps.Select(step => Beside(spot, step)).OfType<Spot>();

    public override XElement Shape(Spot spot, Paint fill) =>
        Svg.Polygon(
            _steps.Select(step => Side(spot, step).From),
            fill,
            Paint.Tints.Contains(fill) ? Paint.Paper : Paint.Rule
        );

    public override IEnumerable<XElement> Lines() =>
        [
            Svg.Lines(
                Borders(
                    (spot, other) => other is { IsHome: false } && !spot.IsHome && Tile(spot).CompareTo(Tile(other)) < 0
                ),
                Paint.Faint,
                1.5
            ),
            Svg.Lines(Borders((spot, other) => spot.IsHome && !other.IsHome), Paint.Ink, 3),
        ];

    public XElement SectorOutline() =>
        Svg.Lines(
            Borders((spot, other) => Sector.Contains(spot) && other.IsHome && !Sector.Contains(other)),
            Paint.Ink,
            2,
            dashed: true
        );

    private static BigInteger Label(Network network, Cell cell, (BigInteger X, BigInteger Y) axes) =>
        network.Add(network.Multiply(cell.X, axes.X), network.Multiply(cell.Y, axes.Y));

    private static (Cell[] Steps, (BigInteger, BigInteger) Axes)? Plan(
        Network network,
        (BigInteger, BigInteger)? preferred
    )
    {
        var (description, steps) = (network.Description, network.ConnectionSet);
        if (description.Ideal is { Ring: var ring })
            return (
                ring == LatticeFamily.Gaussian ? Square : Hexagonal,
                (description.Group.Axis(0), description.Group.Axis(1))
            );
        if (steps.Count == 4 && description.Jumps is [var right, var up])
            return (Square, (right, up));
        if (steps.Count != 6)
            return null;
        // Of two mirror images, the one with the larger second step is that of the paper's Figure 1.
        var candidates = steps.SelectMany(x => steps.Reverse().Select(y => (x, y)));
        foreach (var (x, y) in preferred is { } first ? candidates.Prepend(first) : candidates)
            if (Hexagonal.Select(step => Label(network, step, (x, y))).Order().SequenceEqual(steps))
                return (Hexagonal, (x, y));
        return null;
    }

    private IEnumerable<(Cell Cell, int Depth)> Spiral(int rings)
    {
        yield return ((0, 0), 0);
        for (var ring = 1; ring <= rings; ring++)
        for (var j = 0; j < ring; j++)
        for (var k = 0; k < _steps.Length; k++)
        {
            var (along, across) = (_steps[k], _steps[(k + 1) % _steps.Length]);
            yield return (((ring - j) * along.X + j * across.X, (ring - j) * along.Y + j * across.Y), ring);
        }
    }

    private Complex Centre(Cell cell) => Pitch * (cell.X + cell.Y * Turn);

    private Spot? Beside(Spot spot, Cell step) =>
        _spots.GetValueOrDefault((_cells[spot].X + step.X, _cells[spot].Y + step.Y));

    // The translate of the diagram that a spot lies in, as the cell of its vertex 0.
    private Cell Tile(Spot spot) => (_cells[spot].X - _homes[spot.Vertex].X, _cells[spot].Y - _homes[spot.Vertex].Y);

    private (Complex From, Complex To) Side(Spot spot, Cell step)
    {
        var half = Centre(step) / 2;
        var along = half * Complex.ImaginaryOne * Math.Tan(Math.PI / _steps.Length);
        return (spot.Centre + half + along, spot.Centre + half - along);
    }

    private IEnumerable<(Complex From, Complex To)> Borders(Func<Spot, Spot, bool> separates) =>
        from spot in Spots
        from step in _steps
        where Beside(spot, step) is { } other && separates(spot, other)
        select Side(spot, step);
}
