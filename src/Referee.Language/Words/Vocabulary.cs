namespace Referee.Language.Words;

/// <summary>The words that claims may use, by topic. A name may have several rows, which are tried in order.</summary>
public sealed class Vocabulary
{
    private readonly ILookup<string, Word> _byName;

    private Vocabulary(IReadOnlyList<Topic> topics)
    {
        Topics = topics;
        _byName = topics.SelectMany(topic => topic.Words).ToLookup(word => word.Name);
    }

    public static Vocabulary Standard { get; } =
        new([
            new("Numbers", NumberWords.All),
            new("Divisibility", DivisibilityWords.All),
            new("Residues", ResidueWords.All),
            new("Eisenstein-Jacobi integers", EisensteinWords.All),
            new("Lists", ListWords.All),
            new("Graphs", GraphWords.All),
            new("Vertices and edges", VertexWords.All),
            new("Distances", DistanceWords.All),
            new("Maps and symmetry", SymmetryWords.All),
            new("Permutation groups", GroupWords.All),
            new("Broadcasts", BroadcastWords.All),
            new("Gossip and routing", TrafficWords.All),
            new("Schemes", SchemeWords.All),
            new("Colourings", ColouringWords.All),
        ]);

    public IReadOnlyList<Topic> Topics { get; }

    public IEnumerable<string> Names => _byName.Select(rows => rows.Key);

    public IEnumerable<Word> Named(string name) => _byName[name];

    /// <summary>This vocabulary with words of your own, which take precedence.</summary>
    public Vocabulary With(params IEnumerable<Word> words) => new([new("Added", [.. words]), .. Topics]);
}

/// <summary>Words that the reference manual lists under one heading.</summary>
public sealed record Topic(string Title, IReadOnlyList<Word> Words);
