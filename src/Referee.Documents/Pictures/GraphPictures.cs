using System.Xml.Linq;

namespace Referee.Documents.Pictures;

/// <summary>Vertices to be circled, with the phrase that says which they are.</summary>
internal sealed record Mark(string Phrase, IReadOnlyList<int> Vertices);

/// <summary>The pictures of one graph: its distances, a scheme step by step, a colouring and an independent set.</summary>
internal sealed class GraphPictures(Layout layout, string name)
{
    private const double MarkRadius = 21;
    private const int Letters = 26;

    /// <param name="pathsTo">A vertex whose shortest paths from 0 are drawn.</param>
    public Picture Distances(IReadOnlyList<Mark> marks, int? pathsTo)
    {
        var tiling = layout as Tiling;
        var sector = tiling?.Sector ?? new HashSet<Spot>();
        List<(Spot From, Spot To)> arcs = pathsTo is { } end ? [.. layout.ShortestPaths(end)] : [];
        return Draw(
            "distances",
            tiling is null ? $"The graph {name}" : $"The minimum distance diagram of {name}",
            [
                "Under each vertex is its distance from 0.",
                sector.Count > 0 ? "The dashed line bounds the first sector." : null,
                arcs.Count > 0
                    ? $"{(layout.Network.IsDirected ? "The heavy arrows" : "The arrows")} follow every shortest path from 0 to {pathsTo}."
                    : null,
            ],
            spot =>
                sector.Contains(spot) ? Paint.Tints[1]
                : !spot.IsHome || spot.Depth < 0 ? Paint.Paper
                : spot.Depth % 2 == 0 ? Paint.Tints[0]
                : Paint.Pale,
            spot =>
                !spot.IsHome ? null
                : spot.Depth < 0 ? "∞"
                : $"{spot.Depth}",
            [
                .. sector.Count > 0 ? [tiling!.SectorOutline()] : Array.Empty<XElement>(),
                .. arcs.Select(arc => arc.To)
                    .Where(spot => spot.Vertex == pathsTo && !spot.IsHome)
                    .Distinct()
                    .Select(Circle),
                .. arcs.SelectMany(Arrow),
            ],
            marks
        );
    }

    /// <param name="calls">Each along an edge, and to a vertex of its own.</param>
    public Picture Scheme(
        string kind,
        string subject,
        string? remark,
        IReadOnlyList<(int Time, int From, int To)> calls,
        IReadOnlyList<Mark> marks
    )
    {
        var steps = calls
            .GroupBy(call => call.Time, call => (call.From, To: layout.Home(call.To)))
            .OrderBy(step => step.Key)
            .ToList();
        return Draw(
            kind,
            $"{subject} in {name}",
            [
                remark,
                "An arrow brings the message of 0 to a vertex, and under the vertex is the step in which it arrives.",
            ],
            spot => spot is { IsHome: true, Vertex: 0 } ? Paint.Tints[1] : Paint.Paper,
            _ => null,
            steps.Select(step =>
                Svg.Step(
                    step.Key,
                    step.SelectMany(call =>
                        Arrow((layout.Predecessors(call.To).First(spot => spot.Vertex == call.From), call.To))
                            .Append(Note(call.To, $"{step.Key}"))
                    )
                )
            ),
            marks,
            steps.Select(step => Svg.Step(step.Key, step.Select(call => layout.Shape(call.To, Paint.Tints[0])))),
            steps.LastOrDefault()?.Key ?? 0
        );
    }

    /// <param name="colours">Numbered from 0.</param>
    public Picture Colouring(int[] colours, string remark) =>
        Draw(
            "colouring",
            $"A colouring of {name} with {Phrases.Count(colours.Distinct().Count(), "colour")}",
            [remark, "Under each vertex is the name of its colour."],
            spot => colours.Max() < Paint.Tints.Count ? Paint.Tints[colours[spot.Vertex]] : Paint.Paper,
            spot => colours.Max() < Letters ? $"{(char)('A' + colours[spot.Vertex])}" : $"{colours[spot.Vertex] + 1}",
            [],
            []
        );

    public Picture IndependentSet(int[] members, string remark) =>
        Draw(
            "independent",
            $"An independent set of size {members.Length} in {name}",
            [remark, "Its vertices are shaded and starred."],
            spot => members.Contains(spot.Vertex) ? Paint.Tints[spot.IsHome ? 1 : 6] : Paint.Paper,
            spot => members.Contains(spot.Vertex) ? "★" : null,
            [],
            []
        );

    private static IEnumerable<XElement> Arrow((Spot From, Spot To) arc)
    {
        var (from, to) = Layout.Between(arc.From, arc.To);
        return Svg.Arrow(from, to);
    }

    private static XElement Circle(Spot spot) => Svg.Circle(spot.Centre, MarkRadius, null, Paint.Ink, 2);

    private static XElement Note(Spot spot, string text) =>
        Svg.Text(spot.Centre + new Complex(0, 13), text, 11, Paint.Ink);

    private Picture Draw(
        string kind,
        string title,
        IEnumerable<string?> remarks,
        Func<Spot, Paint> fill,
        Func<Spot, string?> note,
        IEnumerable<XElement> overlay,
        IReadOnlyList<Mark> marks,
        IEnumerable<XElement>? underlay = null,
        int steps = 0
    )
    {
        var circled = marks.SelectMany(mark => mark.Vertices).Distinct().Select(layout.Home);
        IEnumerable<string?> sentences =
        [
            $"{title}.",
            .. remarks,
            marks.Count > 0 ? $"Circled: {string.Join("; ", marks.Select(mark => mark.Phrase))}." : null,
            layout.Key,
        ];
        return Svg.Document(
            kind,
            title,
            string.Join(' ', sentences.OfType<string>()),
            layout.Frame,
            [
                .. layout.Spots.Select(spot => layout.Shape(spot, fill(spot))),
                .. underlay ?? [],
                .. layout.Lines(),
                .. circled.Select(Circle),
                .. overlay,
                .. layout.Spots.Select(spot =>
                    Svg.Text(
                        spot.Centre + new Complex(0, spot.IsHome || note(spot) is not null ? 1 : 5),
                        $"{spot.Vertex}",
                        15,
                        spot.IsHome || fill(spot) != Paint.Paper ? Paint.Ink : Paint.Faint
                    )
                ),
                .. layout.Spots.Where(spot => note(spot) is not null).Select(spot => Note(spot, note(spot)!)),
            ],
            steps
        );
    }
}
