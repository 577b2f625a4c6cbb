using Referee.Audit.Cases;
using Referee.Kernel;
using Referee.Language;
using Referee.Language.Evaluating;
using Referee.Language.Words;
using Referee.Solving;

namespace Referee.Audit.Certifying;

/// <summary>
/// Answers the kernel's evaluator where it has no rule, by evaluating the call with the oracles on. What comes with
/// facts that fix it is then checked by the kernel; the rest is noted as assumed.
/// </summary>
internal sealed class Witnesses(Vocabulary vocabulary, WorkBudget budget, SolverSettings solver)
{
    private readonly Dictionary<string, Expr?> _answers = [];

    public Witnesses(Job job)
        : this(job.Specification.Vocabulary, new(job.Budgets.Case, job.Cancellation), job.Solver) { }

    public List<CheckedFact> Facts { get; } = [];

    public SortedDictionary<string, Expr> Assumed { get; } = new(StringComparer.Ordinal);

    /// <exception cref="RejectedException">The call cannot be answered.</exception>
    public Expr? Answer(Expr call)
    {
        try
        {
            var text = $"{call}";
            return _answers.TryGetValue(text, out var known) ? known : _answers[text] = Compute(call, text);
        }
        catch (Exception failure) when (Trial.Ends(failure) || failure is InputException)
        {
            throw new RejectedException(failure.Message.Split('\n')[0]);
        }
    }

    private Expr? Compute(Expr call, string text)
    {
        var expression = Specification.ParseExpression(text, vocabulary: vocabulary);
        if (!expression.Term.Type.IsData)
            return null;
        var evaluation = new Evaluation(expression.SlotCount, budget)
        {
            Confirming = true,
            Solver = solver,
            Evidence = [],
        };
        var value = KernelForm.Of(Compiler.Fast.Compile(expression.Term)(evaluation))!;
        List<CheckedFact> facts = [.. evaluation.Evidence.SelectMany(facts => facts())];
        if (Refutation.Measured(facts.SelectMany(fact => fact.Facts), call) is not null)
            Facts.AddRange(facts);
        else if (Assumed.Count < Limits.AssumedValues)
            Assumed[text] = value;
        else
            throw new RejectedException($"it would have to assume more than {Limits.AssumedValues:N0} values");
        return value;
    }
}
