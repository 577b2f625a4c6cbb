using Referee.Solving.Colouring;
using static Referee.Language.Words.UndirectedWords;

namespace Referee.Language.Words;

/// <summary>Colourings and independent sets.</summary>
internal static class ColouringWords
{
    public static IReadOnlyList<Word> All { get; } =
        Undirected([
            SolverWord.For(new ChromaticNumber(), "The fewest colours with which adjacent vertices all differ."),
            SolverWord.For(new IndependenceNumber(), "The most vertices of which no two are adjacent."),
        ]);
}
