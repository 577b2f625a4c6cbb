using Referee.Language.Graphs;

namespace Referee.Language.Words;

/// <summary>Declares the words that have no meaning on a directed graph.</summary>
internal static class UndirectedWords
{
    /// <summary>These words, each made an error if any of its arguments is a directed graph.</summary>
    public static IReadOnlyList<Word> Undirected(IEnumerable<Word> words) => [.. words.Select(Undirected)];

    /// <inheritdoc cref="Undirected(IEnumerable{Word})"/>
    public static Word Undirected(Word word) =>
        new(
            word.Declaration,
            word.Help,
            (evaluation, arguments) =>
            {
                foreach (var argument in arguments)
                    if (argument.Payload is GraphValue { IsDirected: true } graph)
                        throw new UndefinedException($"{word.Name} needs an undirected graph, and {graph} is directed");
                return word.Body(evaluation, arguments);
            },
            word.Effort
        );
}
