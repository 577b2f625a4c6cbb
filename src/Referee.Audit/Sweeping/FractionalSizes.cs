using Referee.Audit.Cases;
using Referee.Audit.Domains;
using Referee.Language.Evaluating;

namespace Referee.Audit.Sweeping;

/// <summary>
/// A sweep rounds sizes up, since taking every fraction as a size of its own would select each domain again for each of
/// them. So its first failure may come before a simpler one of the same rounded size. This goes through the cases of
/// that size whose exact size is a fraction, and checks those that are simpler than the least failure so far.
/// </summary>
internal sealed class FractionalSizes
{
    private const long WorkPerMember = 20;
    private const long WorkPerCase = 100;

    private readonly Job _job;
    private readonly Evaluation _selecting;
    private readonly Case _first;
    private readonly int _lastList;
    private readonly List<Case> _passed = [];
    private long _workLeft;

    /// <param name="swept">A sweep that ended at a failure.</param>
    public FractionalSizes(Job job, Ledger swept)
    {
        (_job, _selecting, _lastList) = (job, job.NewEvaluation(job.Budgets.Case), job.Compiled.LastListBinder);
        // The sweep has selected the same domains, so there is always enough work to find that they have no fraction.
        _workLeft = job.Budgets.Upward + 2 * swept.Work;
        _first = job.Compiled.Retry(job.NewEvaluation(job.Budgets.Case), swept.Stop!.Case, _ => false).Case;
        Least = swept.Stop with { Case = _first };
        IsMinimal = _lastList < 0 || !_first.Size.Exceeds(0) || Search(new([], 0));
        PassedBefore = Least.Case.ExactSize.IsInteger
            ? swept.Passed + _passed.Count(passed => !WasSweptBeforeFirst(passed))
            : swept.PassedUpToReached + _passed.Count(passed => passed.IsSimplerThan(Least.Case));
    }

    public Trial Least { get; private set; }

    /// <summary>Whether every simpler case was checked.</summary>
    public bool IsMinimal { get; }

    /// <summary>How many of the sweep's cases are simpler, if it is minimal.</summary>
    public long PassedBefore { get; }

    private bool WasSweptBeforeFirst(Case @case) =>
        @case.Members.AsSpan().SequenceCompareTo(_first.Members, Simplicity.Order) < 0;

    /// <returns>Whether all the cases that begin with these members were settled.</returns>
    private bool Search(Case begun)
    {
        var binder = begun.Members.Length;
        if (binder > _lastList && _first.Size.Exceeds(begun.Size))
            return true;
        if (binder == _job.Compiled.BinderCount)
            return !begun.IsSimplerThan(Least.Case) || Check(begun);
        if (!TrySelect(binder, out var domain))
            return false;
        if (domain is null)
            return true;
        var members = domain.UpTo(domain is ListDomain ? _first.Size : _first.Size.Plus(-1));
        foreach (var member in members.Remaining())
        {
            _workLeft -= WorkPerMember + domain.WorkPerMember;
            if (_workLeft < 0)
                return false;
            var size = domain.ExactSizeOf(member);
            if (size.Exceeds(Least.Case.ExactSize) || !_first.Size.Exceeds(size))
                continue;
            _job.Compiled.Bind(_selecting, binder, member);
            if (!Search(begun.Extended(domain, member)))
                return false;
        }
        return true;
    }

    private bool TrySelect(int binder, out Domain? domain)
    {
        _job.Cancellation.ThrowIfCancellationRequested();
        _selecting.Budget.Reset();
        try
        {
            domain = _job.Compiled.Select(_selecting, binder);
            _workLeft -= _selecting.Budget.Spent;
            _selecting.Budget.Reset();
            return true;
        }
        catch (Exception failure) when (Trial.Ends(failure))
        {
            domain = null;
            return false;
        }
    }

    private bool Check(Case @case)
    {
        var trial = _job.Compiled.CheckListed(_job.NewEvaluation(_job.Budgets.Case), @case);
        _workLeft -= WorkPerCase + trial.Work;
        if (trial.Outcome == Outcome.Passed)
            _passed.Add(@case);
        if (trial.Outcome == Outcome.Failed)
            Least = trial;
        return trial.Outcome is not (Outcome.Skipped or Outcome.Error);
    }
}
