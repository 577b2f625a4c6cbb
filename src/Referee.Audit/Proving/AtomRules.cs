using Referee.Kernel;
using Expr = Referee.Kernel.Expr;

namespace Referee.Audit.Proving;

/// <summary>Adds, for each atom of a branch, the rules that say what it is. The newest atoms, those of the goal, go first.</summary>
internal static class AtomRules
{
    private const int HighestBinomial = 20;

    public static bool BoundFloors(Branch branch)
    {
        var before = branch.Conditions.Count;
        foreach (var atom in branch.Atoms)
            if (branch.Forms[atom] is ("floor", [var x]) && x.Head != "[.]" && branch.Begin("floor", atom))
                branch.Aside(() => Search.Quick.Apply(branch, "floor_bounds", x));
        return branch.Conditions.Count > before;
    }

    public static bool Advance(Branch branch, Search guards) =>
        SmallRanges.Substitute(branch)
        || Each(branch, branch.Atoms, "define", atom => Define(branch, atom, guards))
        || Each(branch, branch.Wanted, "reduce", atom => Congruences.Advance(branch, atom, guards))
        || Each(branch, branch.Atoms, "graph", atom => new MapRules(branch, guards).Advance(atom));

    /// <summary>Offers each atom to a tactic once, and stops at the first that it gets somewhere with.</summary>
    public static bool Each(Branch branch, IEnumerable<char> atoms, string task, Func<Expr, bool> tactic) =>
        atoms.Reverse().Any(atom => branch.Begin(task, atom) && tactic(branch.Forms[atom]));

    private static bool Define(Branch branch, Expr atom, Search guards) =>
        atom switch
        {
            _ when Unfolding.MayBeRing(atom) => false,
            ("/", [_, var divisor]) => guards.Apply(branch, "inverse", divisor),
            ("if", _) => guards.Apply(branch, "choice", atom.Args),
            ("abs", _) => guards.Apply(branch, "absolute", atom.Args),
            ("min", [_, _]) => guards.Apply(branch, "least", atom.Args),
            ("max", [_, _]) => guards.Apply(branch, "greatest", atom.Args),
            ("min" or "max", { Length: 3 or 4 } args) => guards.Apply(branch, $"{atom.Head}_of_{args.Length}", args),
            ("floor", [var x]) when HasOpposite(branch, atom) => guards.Apply(branch, "floor_opposite", x),
            ("floor", [var x]) => BoundQuotient(branch, branch.Forms.Of(x)),
            ("binomial", [var n, { Head: "0" }]) => guards.Apply(branch, "binomial_zero", n),
            ("binomial", [_, { IsLeaf: true, Number.Top: var k }]) => k <= HighestBinomial
                && guards.Apply(branch, "binomial_step", atom.Args),
            ("gcd", [var x, var y]) => Coprimality.CommonFactor(branch, x, y),
            ("contains", [("[]", _), _]) => guards.Apply(branch, "list_member", atom.Args),
            ("^", [var x, var k]) => HasLowerPower(branch, x, k)
                && guards.Apply(branch, "power_step", x, Expr.Of("-", k, 1)),
            ("mod", _) => Remainder(branch, atom, guards) || guards.Apply(branch, "remainder_sign", atom.Args),
            ("contains", [("divisors", [var n]), var d]) => guards.Apply(branch, "divisor", n, d),
            ("is_prime", [var p]) => guards.ApplyToEach(
                branch,
                "prime_indivisible",
                SmallPrimes(branch).Select(d => new[] { p, d })
            ),
            _ => false,
        };

    // The quotient that the rule brings in is needed only as some integer; its bounds would bring in an inverse.
    private static bool Remainder(Branch branch, Expr atom, Search guards)
    {
        var quotient = Idioms.FloorOfQuotient(atom[0], atom[1]);
        PassOver("floor", quotient);
        PassOver("define", quotient);
        PassOver("define", Expr.Of("/", 1, atom[1]));
        return guards.Apply(branch, "remainder", atom.Args);

        void PassOver(string task, Expr helper)
        {
            foreach (var unseen in branch.Forms.Of(helper).Atoms.Except(branch.Atoms))
                branch.Begin(task, unseen);
        }
    }

    // The floor of x/n has bounds without the inverse of n, which can be multiplied with others.
    private static bool BoundQuotient(Branch branch, Polynomial quotient) =>
        quotient.Atoms.Where(atom => branch.Forms[atom].Head == "/").ToList() is [var inverse]
        && quotient.Terms.All(term => term.Monomial.Count(inverse) == 1)
        && Search.Quick.Apply(
            branch,
            "floor_quotient",
            branch.Forms.ToExpr(
                new(quotient.Terms.Select(term => (term.Monomial.Replace($"{inverse}", ""), term.Coefficient)))
            ),
            branch.Forms[inverse][1]
        );

    // Bounds alone do not tell that the floors of x and -x add up to 0 or -1. One of the two gets the rule.
    private static bool HasOpposite(Branch branch, Expr floor) =>
        branch
            .Forms.Of(Expr.Of("floor", Expr.Of("neg", floor[0])))
            .Atoms.Any(other =>
                branch.Forms[other].Head == "floor"
                && branch.Atoms.IndexOf(other) is >= 0 and var place
                && place < branch.Atoms.IndexOf(branch.Forms.Of(floor).Atoms.First())
            );

    private static bool HasLowerPower(Branch branch, Expr x, Expr k) =>
        branch.Atoms.Exists(atom =>
            branch.Forms[atom] is ("^", [var y, var j])
            && branch.Forms.Agree(x, y)
            && (branch.Forms.Of(k) - branch.Forms.Of(j)).Constant is { Bottom.IsOne: true, Top.Sign: > 0 }
        );

    // Only the primes that some remainder on the branch is about can matter.
    private static List<long> SmallPrimes(Branch branch) =>
        [
            .. CaseSplits
                .Periods(branch, branch.Atoms)
                .Values.Where(m => m < int.MaxValue)
                .SelectMany(m => Factoring.Factor(m))
                .Select(power => (long)power.Prime)
                .Distinct(),
        ];
}
