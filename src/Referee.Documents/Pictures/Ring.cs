using System.Xml.Linq;
using Referee.Networks;

namespace Referee.Documents.Pictures;

/// <summary>The vertices clockwise around a circle, with the edges as chords.</summary>
internal sealed class Ring : Layout
{
    // Room for the short chords of a small graph to pass their neighbours.
    private const double LeastRadius = 3 * Pitch;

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

    public override string Key => "The lines are the edges.";

    public override IEnumerable<Spot> Neighbours(Spot spot) =>
        Network.Neighbours(spot.Vertex).Select(v => Spots[(int)v]);

    public override XElement Shape(Spot spot, Paint fill) => Svg.Circle(spot.Centre, Clearance, fill, Paint.Faint);

    public override IEnumerable<XElement> Lines() =>
        [
            Svg.Lines(
                Spots.SelectMany(spot =>
                    Neighbours(spot).Where(other => other.Vertex > spot.Vertex).Select(other => Between(spot, other))
                ),
                Paint.Faint,
                0.8
            ),
        ];
}
