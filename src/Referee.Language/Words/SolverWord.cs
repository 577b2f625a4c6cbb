using Referee.Language.Evaluating;
using Referee.Language.Graphs;
using Referee.Networks;
using Referee.Solving;

namespace Referee.Language.Words;

/// <summary>Declares the words whose value is an optimum: an estimate between bounds that the kernel has checked.</summary>
internal static class SolverWord
{
    public static Word For(Objective objective, string help) =>
        new(
            $"{objective.Name}(G: graph) -> number",
            help,
            (evaluation, arguments) =>
            {
                var network = Visited(evaluation, arguments[0], objective.Name);
                var optimum = new Optimum(objective, network, evaluation.Solver, evaluation.Budget);
                evaluation.Evidence?.Add(() => optimum.Bounds.Facts);
                return Value.Wrap(new OptimumEstimate(optimum));
            },
            Effort.Solver
        );

    /// <summary>The network of a graph that the kernel can rebuild, noted as searched.</summary>
    public static Network Visited(Evaluation evaluation, Value graph, string word)
    {
        if (graph.Payload is not CayleyGraph { Network: var network })
            throw new UndefinedException($"{word} needs a circulant, Cayley, EJ or Gaussian graph, not {graph}");
        evaluation.NoteSearch(((Value)network.Order).ToInt32());
        return network;
    }

    private sealed class OptimumEstimate(Optimum optimum) : Estimate
    {
        public override Rational Lower => optimum.Bounds.Lower;

        public override Rational Upper => optimum.Bounds.Upper;

        public override string Subject => optimum.Subject;

        public override bool Tighten() => optimum.Tighten();
    }
}
