using Referee.Language.Evaluating;

namespace Referee.Language.Words;

/// <summary>How costly a word is, which sets how far a profile checks the claims that use it.</summary>
public enum Effort
{
    /// <summary>Works on numbers, or on a few vertices of a graph of any order.</summary>
    Arithmetic,

    /// <summary>Visits every vertex.</summary>
    Search,

    /// <summary>Looks for maps between graphs, or works with groups.</summary>
    Symmetry,

    /// <summary>Seeks an optimum or asks a solver. A number that it gives may be an <see cref="Estimate"/>.</summary>
    Solver,
}

/// <summary>
/// Computes a word from arguments of the declared types. It charges its work to the evaluation's budget, and throws
/// <see cref="UndefinedException"/> where the word has no value.
/// </summary>
public delegate Value WordBody(Evaluation evaluation, ReadOnlySpan<Value> arguments);

/// <summary>One row of the vocabulary. The type checker, the evaluator and the reference manual all read it.</summary>
/// <param name="declaration">
/// Such as <c>sphere(G: graph, t: number) -> number</c>; <see cref="Words.Signature"/> has the notation.
/// </param>
public sealed class Word(string declaration, string help, WordBody body, Effort effort = Effort.Arithmetic)
{
    public string Declaration { get; } = declaration;

    public string Name { get; } = NameIn(declaration);

    public string Help { get; } = help;

    public WordBody Body { get; } = body;

    public Effort Effort { get; } = effort;

    public bool IsStandard => Vocabulary.Standard.Named(Name).Contains(this);

    public bool TakesVertexAt(int position) => Signature.Parameter(position).Name == "vertex";

    internal Signature Signature => field ??= Signature.Parse(Declaration);

    internal static string NameIn(string declaration) => declaration[..declaration.AsSpan().IndexOfAny('(', ' ')];
}
