using System.Xml.Linq;
using Referee.Foundation;
using Referee.Networks;

namespace Referee.Documents.Pictures;

/// <summary>A place where a vertex is drawn. Each vertex has one home, and in a tessellation copies around it.</summary>
/// <param name="Depth">The steps to it from the home of vertex 0, which for a home is its distance; -1 if none lead there.</param>
internal sealed record Spot(int Vertex, Complex Centre, int Depth, bool IsHome);

/// <summary>Where the vertices of a graph go on the page, and how its edges show.</summary>
internal abstract class Layout(Network network)
{
    /// <summary>From the centre of a spot to that of the next.</summary>
    public const double Pitch = 52;

    /// <summary>The room that a spot's text needs, which lines keep out of.</summary>
    protected const double Clearance = 17;

    public Network Network { get; } = network;

    public abstract IReadOnlyList<Spot> Spots { get; }

    /// <summary>A sentence on how the edges are read off the picture.</summary>
    public abstract string Key { get; }

    public (Complex Corner, Complex Size) Frame
    {
        get
        {
            var half =
                new Complex(
                    Spots.Max(spot => Math.Abs(spot.Centre.Real)),
                    Spots.Max(spot => Math.Abs(spot.Centre.Imaginary))
                )
                + 0.75 * new Complex(Pitch, Pitch);
            return (-half, 2 * half);
        }
    }

    /// <summary>A tessellation if the graph has one, or else a ring; null if it is too large for either.</summary>
    /// <param name="axes">The steps to the right and next anticlockwise, if the graph was written with such.</param>
    public static Layout? Of(Network network, (BigInteger, BigInteger)? axes = null) =>
        Tiling.TryBuild(network, axes) ?? (Layout?)(network.Order <= Limits.RingOrder ? new Ring(network) : null);

    public Spot Home(int vertex) => Spots.First(spot => spot.IsHome && spot.Vertex == vertex);

    /// <summary>The spots from which an edge or an arc leads to this one.</summary>
    public abstract IEnumerable<Spot> Predecessors(Spot spot);

    public abstract XElement Shape(Spot spot, Paint fill);

    /// <summary>The edges, or the borders of the tiles.</summary>
    public abstract IEnumerable<XElement> Lines();

    /// <summary>The part of the way between two spots that lies clear of their text.</summary>
    public static (Complex From, Complex To) Between(Spot from, Spot to)
    {
        var way = to.Centre - from.Centre;
        var margin = way / way.Magnitude * Clearance;
        return (from.Centre + margin, to.Centre - margin);
    }

    /// <summary>The arcs of all the shortest paths from 0 to a vertex. They may end at its copies.</summary>
    public IEnumerable<(Spot From, Spot To)> ShortestPaths(int vertex)
    {
        var distance = Home(vertex).Depth;
        List<Spot> ends = [.. Spots.Where(spot => spot.Vertex == vertex && spot.Depth == distance)];
        for (var depth = distance - 1; depth >= 0; depth--)
        {
            List<(Spot From, Spot To)> arcs =
            [
                .. ends.SelectMany(end =>
                    Predecessors(end).Where(spot => spot.Depth == depth).Select(spot => (spot, end))
                ),
            ];
            foreach (var arc in arcs)
                yield return arc;
            ends = [.. arcs.Select(arc => arc.From).Distinct()];
        }
    }
}
