using Referee.Audit.Cases;
using Referee.Kernel;
using Referee.Language;
using Referee.Language.Evaluating;
using Referee.Solving;
using Vocabulary = Referee.Language.Words.Vocabulary;

namespace Referee.Audit.Certifying;

/// <summary>
/// Answers the kernel's evaluator where it cannot compute a call, by evaluating that with the oracles on. What comes
/// with facts that fix it is then checked by the kernel; the rest is noted as assumed.
/// </summary>
internal sealed class Witnesses(Vocabulary vocabulary, WorkBudget budget, SolverSettings solver)
{
    private readonly Dictionary<Term, Term> _answers = [];

    public Witnesses(Job job)
        : this(job.Specification.Vocabulary, new(job.Budgets.Case, job.Cancellation), job.Solver) { }

    public List<CheckedFact> Facts { get; } = [];

    public Dictionary<Term, Term> Assumed { get; } = [];

    /// <exception cref="RejectedException">The call cannot be answered.</exception>
    public Term Answer(Term call)
    {
        if (Refutation.IsUnbuilt(call))
            return call;
        try
        {
            // Facts that are found here are checked again, and charged, when the certificate is.
            return _answers.TryGetValue(call, out var known)
                ? known
                : _answers[call] = Meter.Aside(() => Compute(call));
        }
        catch (Exception failure) when (Trial.Ends(failure) || failure is InputException)
        {
            throw new RejectedException(failure.Message.Split('\n')[0]);
        }
    }

    /// <summary>The same if facts fix the value; null if it would have to be assumed.</summary>
    public Term? Measure(Term call) =>
        !Refutation.IsUnbuilt(call) && Answer(call) is var value && Assumed.Count == 0 ? value : null;

    private Term Compute(Term call)
    {
        var expression = Specification.ParseExpression($"{call}", vocabulary: vocabulary);
        var evaluation = new Evaluation(expression.SlotCount, budget)
        {
            Confirming = true,
            Solver = solver,
            Evidence = [],
        };
        var value = KernelValues.Of(
            Compiler.Fast.Compile(expression.Term)(evaluation),
            expression.Term.Type,
            call.Sort
        );
        List<CheckedFact> facts = [.. evaluation.Evidence.SelectMany(facts => facts())];
        if (Fact.Values(facts.SelectMany(fact => fact.Facts)).ContainsKey(call))
            Facts.AddRange(facts);
        else if (Assumed.Count < Limits.AssumedValues)
            Assumed[call] = value;
        else
            throw new RejectedException($"it would have to assume more than {Limits.AssumedValues:N0} values");
        return value;
    }
}
