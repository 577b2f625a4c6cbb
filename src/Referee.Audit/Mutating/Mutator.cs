using Referee.Audit.Cases;
using Referee.Audit.Results;
using Referee.Audit.Sharing;
using Referee.Audit.Sweeping;
using Referee.Language;
using Referee.Language.Syntax;

namespace Referee.Audit.Mutating;

/// <summary>
/// Audits the variants of the claims that hold: first the changes in each claim, then those in each definition. A change
/// in a definition is one variant for all the claims that use it, since any of them would catch that slip.
/// </summary>
internal sealed class Mutator
{
    private readonly Journal _journal;
    private readonly AuditOptions _options;
    private readonly IAuditObserver? _observer;
    private readonly Rewriter _rewriter;
    private readonly List<Variant> _variants;
    private readonly OrderedDictionary<string, Original> _originals = [];
    private readonly List<VariantResult> _results = [];

    /// <exception cref="InputException">A claim has too many variants. That is told before any work is done.</exception>
    public Mutator(Journal journal, AuditOptions options, IAuditObserver? observer)
    {
        if (options.Case is not null || journal.Shard is not null)
            throw new ArgumentException("Neither one case nor one shard can be mutated.", nameof(options));
        // What one variant stored would save another work, and so its fate would depend on the threads.
        (_journal, _options, _observer) = (journal, options with { Store = null }, observer);
        _rewriter = new(journal.Specification);
        _variants =
        [
            .. journal
                .Claims.Where(claim => claim.Syntax.Expectation != Expectation.Refuted)
                .SelectMany(VariantFinder.Of),
        ];
    }

    /// <param name="abort">Ends the run early; the claims and definitions that are not finished are left out.</param>
    public MutationResult Run(IEnumerable<ClaimResult> audited, CancellationTokenSource abort)
    {
        foreach (var claim in audited.Where(claim => claim.Verdict is Verdict.Holds or Verdict.Proved))
            _originals[claim.Id] = new(claim.Exhaustive, _journal.Of(claim.Id).Stretches.Sum(part => part.Sum.Work));
        var variants = _variants.FindAll(variant => _originals.ContainsKey(variant.Claim.Id));
        List<string> ids = [.. variants.Select(variant => variant.Claim.Id).Distinct()];

        Audit(variants.Where(variant => !variant.IsInDefinition), [], abort);
        var untested = Tally(ids).Where(claim => claim.Refuted == 0).Select(claim => claim.Id).ToHashSet();
        Audit(variants.Where(variant => variant.IsInDefinition), untested, abort);

        var begun = _results.SelectMany(result => result.Trials).Select(trial => trial.Claim);
        return new(
            MutationResult.CurrentFormat,
            [.. Tally(abort.IsCancellationRequested ? ids.Intersect(begun) : ids)],
            _results
        );
    }

    private IEnumerable<MutatedClaim> Tally(IEnumerable<string> ids)
    {
        var refuted = _results
            .SelectMany(result => result.Trials, (result, trial) => (result.Kind, trial.Claim, trial.Fate))
            .Where(trial => trial.Fate == Fate.Refuted)
            .ToLookup(trial => trial.Claim, trial => trial.Kind == ChangeKind.Negation);
        return ids.Select(id => new MutatedClaim(
            id,
            refuted[id].Count(isNegation => !isNegation),
            refuted[id].Count(isNegation => isNegation)
        ));
    }

    /// <param name="untested">Claims that try a change even after another has refuted it.</param>
    private void Audit(IEnumerable<Variant> variants, HashSet<string> untested, CancellationTokenSource abort)
    {
        // Each entry is one change, as a variant of every claim that reaches it.
        List<List<Variant>> changes =
        [
            .. from subject in variants.GroupBy(variant => variant.Passage.Declaration)
            from users in subject.OrderBy(variant => variant.Position).GroupBy(variant => variant.Identity)
            select users.ToList(),
        ];
        List<VariantResult> ofSubject = [];
        var delivery = new InOrder<VariantResult?>((index, result) => Deliver((int)index, result));
        Crew.Run(_options.Jobs, changes.Count, Work, abort);

        void Deliver(int index, VariantResult? result)
        {
            if (result is not null)
                ofSubject.Add(result);
            var next = changes.ElementAtOrDefault(index + 1)?[0].Passage.Declaration;
            if (next == changes[index][0].Passage.Declaration || ofSubject.Count == 0)
                return;
            _results.AddRange(ofSubject);
            _observer?.Mutated(ofSubject);
            ofSubject = [];
        }

        void Work(Crew crew, int index)
        {
            try
            {
                delivery.Add(index, Audit(changes[index], untested, crew, abort.Token));
            }
            catch (OperationCanceledException) when (abort.IsCancellationRequested)
            {
                // Nothing from here on is delivered.
            }
        }
    }

    private VariantResult? Audit(
        List<Variant> users,
        HashSet<string> untested,
        Crew crew,
        CancellationToken cancellation
    )
    {
        List<VariantTrial> trials = [];
        foreach (var variant in users)
        {
            cancellation.ThrowIfCancellationRequested();
            var isWanted = untested.Contains(variant.Claim.Id) || !trials.Exists(trial => trial.Fate == Fate.Refuted);
            if (!isWanted || variant.Written(_rewriter) is not { } claim)
                continue;
            var (original, usual) = (_originals[claim.Id], Budgets.Of(_options.Profile));
            var job = new Job(_journal.Specification, claim, _options, cancellation)
            {
                Budgets = usual with { Case = Math.Min(usual.Case, original.Allowance) },
            };
            trials.Add(VariantAudit.Run(job, original, crew));
        }
        var whole = users[0] with
        {
            Role = users.Max(user => user.Role),
            IsStronger = users.TrueForAll(user => user.IsStronger),
        };
        return trials.Count > 0 ? whole.Describe(trials) : null;
    }
}
