using Referee.Documents;
using Referee.Language.Graphs;
using Referee.Language.Syntax;

namespace Referee.Cli.Arguments;

internal enum SchemeKind
{
    Gossip,
    Broadcast,
    Routing,
}

/// <summary>What <c>scheme</c> and <c>validate</c> both take: a kind of scheme, a graph and a source.</summary>
internal sealed class SchemeArguments
{
    private static readonly Dictionary<string, SchemeKind> Kinds = Enum.GetValues<SchemeKind>()
        .ToDictionary(kind => Phrases.Keyword(kind));

    private readonly Argument<string> _kind = new("KIND")
    {
        Description = "The kind of scheme",
        HelpName = string.Join('|', Kinds.Keys),
    };
    private readonly GraphArgument _graph = new();
    private readonly Option<BigInteger?> _source = CheckedOption.Integer(
        "--source",
        "The vertex at which a broadcast starts; 0 by default",
        least: 0
    );

    public SchemeArguments(Command command)
    {
        command.Arguments.Add(_kind);
        command.Arguments.Add(_graph);
        command.Options.Add(_source);
    }

    /// <exception cref="InputException">An argument is wrong, or the scheme would be past the limit of size.</exception>
    public (SchemeKind Kind, GraphValue Graph, int Source) Read(ParseResult parsed)
    {
        var (word, source) = (parsed.GetRequiredValue(_kind), parsed.GetValue(_source));
        if (!Kinds.TryGetValue(word, out var kind))
            throw new InputException(
                $"error: '{word}' is not one of {string.Join(", ", Kinds.Keys)}{Spelling.Suggest(word, Kinds.Keys)}"
            );
        if (source is not null && kind != SchemeKind.Broadcast)
            throw new InputException($"error: a {word} has no source; --source is for a broadcast");
        var graph = _graph.Read(parsed);
        if (graph.IsDirected)
            throw new InputException($"error: a {word} needs an undirected graph, and {graph} is directed");

        var order = graph.Order.ToInteger();
        var (rows, limit) =
            kind == SchemeKind.Broadcast
                ? (order - 1, Limits.StoredOrder)
                : (order * (order - 1), Limits.AllPairsOrder);
        if (order > limit)
            throw new InputException(
                $"error: a {word} of {order:N0} vertices has {rows:N0} rows; the limit is {limit:N0} vertices"
            );
        if (source >= order)
            throw new InputException($"error: --source {source} is not a vertex: they run from 0 to {order - 1}");
        return (kind, graph, (int)(source ?? 0));
    }
}
