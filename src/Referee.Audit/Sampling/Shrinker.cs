using Referee.Audit.Cases;
using Referee.Audit.Domains;
using Referee.Audit.Sweeping;

namespace Referee.Audit.Sampling;

/// <summary>
/// Makes a counterexample simpler, one binder at a time. Every candidate is selected like any other case, so it lies in
/// its domains and meets the hypotheses. Every step is strictly simpler and costs work, so shrinking ends.
/// </summary>
internal sealed class Shrinker(Job job)
{
    private const long WorkPerCandidate = 50;
    private const long WorkPerNeighbour = 5;
    private const int MemberWorkFactor = 40;

    // A distance is taken for a period if these multiples of it lead to failures too.
    private static readonly long[] Recurrences = [1, 2, 3, 17, 101, 1009];

    private readonly Fault _fault = new();
    private readonly Dictionary<(int Binder, int Place), int> _periods = [];
    private WorkBudget _budget = new(job.Budgets.Shrink / 2, job.Cancellation);
    private bool _isSpent;
    private int _lastMove;

    /// <summary>Near neighbours to try in place of one binder's member.</summary>
    private sealed record Move(int Binder, Domain Domain, IEnumerable<Value> Neighbours);

    /// <summary>Tries one case for each move, which is enough unless cases that pass lie among those that fail.</summary>
    public Trial Shrink(Trial found) => Descend(found, DomainMoves, passesOver: false);

    /// <summary>Goes on where failures are sparse, as under a condition on residues. This has the work that is left.</summary>
    public Trial Refine(Trial shrunk)
    {
        (_budget, _isSpent) = (new(job.Budgets.Shrink - _budget.Spent, job.Cancellation), false);
        while (true)
        {
            var alongPeriods = Descend(shrunk, PeriodicMoves, passesOver: false);
            var refined = Descend(alongPeriods, DomainMoves, passesOver: true);
            if (!refined.Case.IsSimplerThan(shrunk.Case))
                return refined;
            shrunk = refined;
        }
    }

    /// <param name="passesOver">Whether a move goes on to its next neighbour after one that does not fail.</param>
    private Trial Descend(Trial start, Func<Trial, int, Domain, IEnumerable<Move>> moves, bool passesOver)
    {
        _lastMove = 0;
        var shrunk = FsCheckRuns.Shrink(
            start,
            current => Guarded(() => Simpler(current, moves, passesOver)) is { } simpler ? [simpler] : [],
            _ => false
        );
        _fault.ThrowIfAny();
        return shrunk;
    }

    private Trial? Guarded(Func<Trial?> step)
    {
        try
        {
            return _isSpent ? null : step();
        }
        catch (BudgetExceededException)
        {
            _isSpent = true;
        }
        catch (Exception fault)
        {
            // FsCheck would swallow it.
            _fault.Keep(fault);
        }
        return null;
    }

    /// <summary>A simpler case that ends in the same way, if a move leads to one.</summary>
    private Trial? Simpler(Trial current, Func<Trial, int, Domain, IEnumerable<Move>> propose, bool passesOver)
    {
        List<Domain> domains = [];
        var selected = Attempt(current.Case, domains.Add, isWanted: _ => false).Case;
        List<Move> moves =
        [
            .. domains.Take(selected.Members.Length).SelectMany((domain, binder) => propose(current, binder, domain)),
        ];
        _budget.Spend(WorkPerNeighbour * moves.Count);
        // Resuming just before the move that last worked makes closing in on a threshold linear in its digits.
        var start = Math.Clamp(_lastMove - 1, 0, moves.Count);
        for (var tried = 0; tried < moves.Count; tried++)
        {
            _lastMove = (start + tried) % moves.Count;
            var candidate = Trials(selected, moves[_lastMove])
                .FirstOrDefault(trial =>
                    passesOver ? trial.Outcome == current.Outcome : trial.Outcome != Outcome.Excluded
                );
            if (candidate?.Outcome == current.Outcome && candidate.Case.IsSimplerThan(selected))
                return candidate;
        }
        return null;
    }

    private IEnumerable<Move> DomainMoves(Trial current, int binder, Domain domain) =>
        domain.Simpler(current.Case.Members[binder], _budget).Select(near => new Move(binder, domain, near));

    private IEnumerable<Move> PeriodicMoves(Trial current, int binder, Domain domain)
    {
        if (!domain.HasFreeIntegers)
            yield break;
        foreach (var coordinate in Coordinate.Of(current.Case.Members[binder]))
        {
            var key = (binder, coordinate.Place);
            if (!_periods.TryGetValue(key, out var period))
                period = _periods[key] = Period(coordinate, Fails);
            if (period > 0)
                foreach (var neighbours in coordinate.Strides(period))
                    yield return new(binder, domain, neighbours);
        }

        bool Fails(Value member) =>
            Trials(current.Case, new(binder, domain, [member])).Any(trial => trial.Outcome == current.Outcome);
    }

    /// <summary>The least distance at which failures seem to recur, or 0. The search leaves most of the work that is left.</summary>
    private int Period(Coordinate coordinate, Predicate<Value> fails)
    {
        var end = _budget.Spent + _budget.Remaining / 3;
        return coordinate
            .Distances()
            .TakeWhile(_ => _budget.Spent < end)
            .FirstOrDefault(distance =>
                Array.TrueForAll(Recurrences, times => fails(coordinate.Nearer(times * distance)))
            );
    }

    private IEnumerable<Trial> Trials(Case current, Move move)
    {
        foreach (var member in move.Neighbours)
        {
            _budget.Spend(WorkPerNeighbour + MemberWorkFactor * move.Domain.WorkPerMember);
            if (!move.Domain.Contains(member))
                continue;
            Value[] members = [.. current.Members];
            members[move.Binder] = member;
            yield return Attempt(current with { Members = members });
        }
    }

    // Later members are kept where their domains still hold them, and moved to the nearest member where not.
    private Trial Attempt(Case wanted, Action<Domain>? observe = null, Predicate<Case>? isWanted = null)
    {
        job.Cancellation.ThrowIfCancellationRequested();
        var trial = job.Compiled.Try(
            job.NewEvaluation(job.Budgets.LargestSample),
            (binder, domain) =>
            {
                observe?.Invoke(domain);
                return binder >= wanted.Members.Length ? null
                    : domain.Contains(wanted.Members[binder]) ? wanted.Members[binder]
                    : domain.Nearest(wanted.Members[binder]);
            },
            isWanted
        );
        // The case that spends the last of the budget is still worth having.
        _budget.Spend(Math.Min(Math.Max(1, _budget.Remaining), WorkPerCandidate + trial.Work));
        return trial;
    }
}
