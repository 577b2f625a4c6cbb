using System.Runtime.CompilerServices;
using Referee.Audit.Domains;
using Referee.Language.Checking;
using Referee.Language.Evaluating;
using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Audit.Cases;

/// <summary>
/// A claim compiled into two passes. Selecting finds the cases: it evaluates the domains, and the hypotheses that
/// stand before the last binder. Checking evaluates the rest for one case. The passes share nothing but the members,
/// so they can run on different threads, and a graph is built only by the thread that uses it.
/// </summary>
internal sealed class CompiledClaim
{
    private readonly Instruction[] _program;
    private readonly int[] _binderAt;
    private readonly Func<Evaluation, Domain>[] _domains;

    public CompiledClaim(Claim claim, Compiler compiler)
    {
        Claim = claim;
        var steps = claim.Steps;
        _binderAt = [.. Enumerable.Range(0, steps.Count).Where(i => steps[i].Kind == StepKind.ForAll)];
        _domains = [.. _binderAt.Select(i => CompileDomain(steps[i], steps.ElementAtOrDefault(i + 1), compiler))];
        var selecting = StepsThatSelect(steps, _binderAt.LastOrDefault(-1));
        _program =
        [
            .. steps.Select(
                (step, i) =>
                    new Instruction(
                        step.Kind,
                        step.Target,
                        step.Kind != StepKind.ForAll || HoldsOpaqueItems(step)
                            ? compiler.CompileLazily(step.Term)
                            : null,
                        selecting.Contains(i),
                        Array.IndexOf(_binderAt, i)
                    )
            ),
        ];
        Linear = new(claim, _binderAt.LastOrDefault(-1), compiler);
        Cost = steps.Sum(step => Compiler.Cost(step.Term));
    }

    public Claim Claim { get; }

    public LinearHypotheses Linear { get; }

    public int BinderCount => _binderAt.Length;

    /// <summary>The work charged for each case, apart from its loops and words.</summary>
    public long Cost { get; }

    /// <summary>Whether there are finitely many cases, as far as the text shows.</summary>
    public bool IsFinite =>
        Claim.Quantifiers.All(step => step.Term is not (Term.NamedDomain or Term.Range { To: null }));

    /// <summary>The last binder that ranges over a list of data, whose items may have fractions for sizes; or -1.</summary>
    public int LastListBinder =>
        Array.FindLastIndex(_binderAt, step =>
            Claim.Steps[step].Term is not (Term.NamedDomain or Term.Range) && !HoldsOpaqueItems(Claim.Steps[step])
        );

    /// <summary>The domain of a binder, given that the earlier ones are bound; null if a hypothesis before it fails.</summary>
    public Domain? Select(Evaluation evaluation, int binder)
    {
        evaluation.Budget.Spend(Cost);
        for (var i = binder == 0 ? 0 : _binderAt[binder - 1] + 1; i < _binderAt[binder]; i++)
            if (_program[i] is { Selects: true } instruction && !instruction.Run(evaluation))
                return null;
        return _domains[binder](evaluation);
    }

    public void Bind(Evaluation evaluation, int binder, Value member) =>
        _program[_binderAt[binder]].Bind(evaluation, member);

    /// <summary>Checks a case whose binders before <paramref name="changed"/> are as in this evaluation's last case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Outcome Check(Evaluation evaluation, ReadOnlySpan<Value> members, int changed = 0) =>
        FirstFalseStep(evaluation, members, changed) switch
        {
            < 0 => Outcome.Passed,
            var step => _program[step].Kind == StepKind.Where ? Outcome.Excluded : Outcome.Failed,
        };

    /// <summary>The position of the first hypothesis or assertion that is false for a case, or -1.</summary>
    public int FirstFalseStep(Evaluation evaluation, ReadOnlySpan<Value> members, int changed = 0)
    {
        evaluation.Budget.Spend(Cost);
        var program = _program;
        for (var i = changed == 0 ? 0 : _binderAt[changed]; i < program.Length; i++)
        {
            var instruction = program[i];
            if (instruction.Kind == StepKind.ForAll)
                instruction.Bind(evaluation, members[instruction.Binder]);
            else if (!(instruction.Selects && instruction.Kind == StepKind.Where) && !instruction.Run(evaluation))
                return i;
        }
        return -1;
    }

    /// <summary>Selects a case binder by binder, and checks it. A choice of null excludes the case.</summary>
    /// <param name="isWanted">Excludes a selected case, before it is checked, by saying no.</param>
    public Trial Try(Evaluation evaluation, Func<int, Domain, Value?> choose, Predicate<Case>? isWanted = null)
    {
        Case chosen = new([], 0);
        try
        {
            for (var binder = 0; binder < BinderCount; binder++)
            {
                if (Select(evaluation, binder) is not { } domain || choose(binder, domain) is not { } member)
                    return new(chosen, Outcome.Excluded, evaluation.Budget.Spent);
                Bind(evaluation, binder, member);
                chosen = chosen.Extended(domain, member);
            }
            var outcome = isWanted?.Invoke(chosen) == false ? Outcome.Excluded : Check(evaluation, chosen.Members);
            return new(chosen, outcome, evaluation.Budget.Spent)
            {
                LargestGraph = evaluation.LargestGraph,
                LargestSearched = evaluation.LargestSearched,
                CrossCheckWork = evaluation.CrossCheckWork,
            };
        }
        catch (Exception failure) when (Trial.Ends(failure))
        {
            return Trial.Of(chosen, failure, evaluation.Budget.Spent);
        }
    }

    /// <summary>Checks a case that is known to be in its domains, without the work of selecting it again.</summary>
    public Trial CheckListed(Evaluation evaluation, Case @case)
    {
        try
        {
            return new(@case, Check(evaluation, @case.Members), evaluation.Budget.Spent);
        }
        catch (Exception failure) when (Trial.Ends(failure))
        {
            return Trial.Of(@case, failure, evaluation.Budget.Spent);
        }
    }

    public Trial Retry(Evaluation evaluation, Case @case, Predicate<Case>? isWanted = null) =>
        Try(evaluation, (binder, _) => binder < @case.Members.Length ? @case.Members[binder] : (Value?)null, isWanted);

    public static bool HoldsOpaqueItems(Step binder) => !binder.Term.Type.IsData;

    private static Func<Evaluation, Domain> CompileDomain(Step binder, Step? next, Compiler compiler)
    {
        Code[] parts = binder.Term is Term.Range or Term.NamedDomain
            ? [.. binder.Term.Children.Select(compiler.Compile)]
            : [compiler.Compile(binder.Term)];
        return binder.Term switch
        {
            Term.Range { To: null } => e => new IntegerRange(Arithmetic.Ceiling(parts[0](e)), null),
            Term.Range => e => new IntegerRange(Arithmetic.Ceiling(parts[0](e)), Arithmetic.Floor(parts[1](e))),
            Term.NamedDomain { Kind: DomainKind.Circulants }
                when next is { Kind: StepKind.Where }
                    && binder.Target!.Parts is [_, { Local: { } jumps }]
                    && FirstItemFixedBy(next.Term, jumps) is { } first => e => new CirculantDomain(parts[0](e), first),
            Term.NamedDomain named => e => Domain.Named(named.Kind, [.. parts.Select(part => part(e))]),
            _ when HoldsOpaqueItems(binder) => e => ListDomain.OfPositions(parts[0](e).Items.Length, e.Budget),
            _ => e => ListDomain.Of(parts[0](e).Items, e.Budget),
        };
    }

    // Only a leading `list[0] == k` counts: a condition before it might be undefined for a case that is then never seen.
    private static int? FirstItemFixedBy(Term hypothesis, Local list) =>
        hypothesis switch
        {
            Term.Operation { Operator: Operator.And, Operands: [var left, _] } => FirstItemFixedBy(left, list),
            Term.Operation
            {
                Operator: Operator.Equal,
                Operands: [
                    Term.Index
                    {
                        Target: Term.Variable indexed,
                        Position: Term.Constant { Value: { IsSmall: true, Small: 0 } }
                    },
                    Term.Constant { Value: { IsSmall: true, Small: >= 1 and <= short.MaxValue and var item } },
                ]
            } when indexed.Local == list => (int)item,
            _ => null,
        };

    // Binders and early hypotheses select, and so does every `let` that they read.
    private static HashSet<int> StepsThatSelect(IReadOnlyList<Step> steps, int lastBinder)
    {
        HashSet<int> selecting = [];
        HashSet<Local> read = [];
        for (var i = lastBinder; i >= 0; i--)
            if (steps[i].Kind != StepKind.Let || read.Overlaps(steps[i].Target!.Locals))
            {
                selecting.Add(i);
                read.UnionWith(steps[i].Term.Descendants().OfType<Term.Variable>().Select(variable => variable.Local));
            }
        return selecting;
    }

    private sealed record Instruction(StepKind Kind, Target? Target, Code? Code, bool Selects, int Binder)
    {
        // The member of a list of graphs is a position in it.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Bind(Evaluation evaluation, Value member) =>
            Compiler.Store(Target!, Code is null ? member : Code(evaluation).Items[member.Small], evaluation.Slots);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Run(Evaluation evaluation)
        {
            var value = Code!(evaluation);
            if (Target is null)
                return value.IsTrue;
            Compiler.Store(Target, value, evaluation.Slots);
            return true;
        }
    }
}
