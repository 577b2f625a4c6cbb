using System.Xml.Linq;
using Referee.Networks;

namespace Referee.Documents.Pictures;

/// <summary>The vertices clockwise around a circle, with the edges as chords and the arcs as arrows.</summary>
internal sealed class Ring : Layout
{
    // Room for the short chords of a small graph to pass their neighbours.
    private const double LeastRadius = 3 * Pitch;
    private static readonly Complex Barb = new(9, 3);

    public Ring(Network network)
        : base(network)
    {
        var distances = Search.Distances(network);
        var radius = Math.Max(LeastRadius, distances.Length * Pitch / Math.Tau);
        Spots =
        [
            .. distances.Select(
                (distance, v) =>
                    new Spot(
                        v,
                        Complex.FromPolarCoordinates(radius, Math.Tau * v / distances.Length - Math.PI / 2),
                        distance,
                        true
                    )
            ),
        ];
    }

    public override IReadOnlyList<Spot> Spots { get; }

    public override string Key => Network.IsDirected ? "The thin arrows are the arcs." : "The lines are the edges.";

    public override IEnumerable<Spot> Predecessors(Spot spot) =>
        Network.ConnectionSet.Select(step => Network.Subtract(spot.Vertex, step)).Order().Select(v => Spots[(int)v]);

    public override XElement Shape(Spot spot, Paint fill) => Svg.Circle(spot.Centre, Clearance, fill, Paint.Faint);

    public override IEnumerable<XElement> Lines() =>
        [
            Svg.Lines(
                Spots.SelectMany(spot => Network.IsDirected ? ArrowsTo(spot) : ChordsToLater(spot)),
                Paint.Faint,
                0.8
            ),
        ];

    private IEnumerable<(Complex From, Complex To)> ChordsToLater(Spot spot) =>
        Predecessors(spot).Where(other => other.Vertex > spot.Vertex).Select(other => Between(spot, other));

    // Each is a shaft and two barbs.
    private IEnumerable<(Complex From, Complex To)> ArrowsTo(Spot spot)
    {
        foreach (var (tail, head) in Predecessors(spot).Select(other => Between(other, spot)))
        {
            var back = (tail - head) / (tail - head).Magnitude;
            yield return (tail, head);
            yield return (head + back * Barb, head);
            yield return (head + back * Complex.Conjugate(Barb), head);
        }
    }
}
