using System.Text.RegularExpressions;
using Referee.Foundation;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Evaluating;
using Referee.Language.Syntax;

namespace Referee.Checks.Kernel;

/// <summary>Evaluates each rule of the kernel with the engine and its oracles, at seeded arguments.</summary>
public static partial class RuleTests
{
    private const int Trials = 150;
    private const int FewestGuarded = 10;

    /// <summary>
    /// One or more calls for each rule. <see cref="Draw"/> fills in each <c>$letter</c> afresh; a <c>let</c> relates the
    /// arguments, so that the guard is met.
    /// </summary>
    private static readonly string[] Calls =
    [
        // Arithmetic
        "floor_bounds($x)",
        "floor_opposite($x)",
        "inverse($x)",
        "square($x)",
        "choice($x < $x, $x, $x)",
        "absolute($x)",
        "least($x, $x)",
        "greatest($x, $x)",
        "let x = $x: congruence($f, x, x + $e)",
        "power_step($x, $n)",
        "inverse_positive($x)",
        "floor_quotient($x, $x)",
        "min_of_3($x, $x, $x)",
        "min_of_4($x, $x, $x, $x)",
        "max_of_3($x, $x, $x)",
        "max_of_4($x, $x, $x, $x)",
        "list_member([$n, $n, $x], $n)",
        "total_contains([$n, $x], $n)",
        "binomial_zero($i)",
        "binomial_step($i, $n)",
        "total_binomial($i, $i)",
        // Divisibility
        "remainder($i, $i)",
        "remainder_sign($i, $i)",
        "let n = $p, q = $i, r = $n: remainder_unique(q*n + r + $e, n, q, r)",
        "let y = $i, n = $p, q = $i: remainder_equal(y + q*n + $e, y, n, q)",
        "let n = $p, k = $n, q = $i, r = $n: remainder_scaled(q*n + r + $e, n, k, k*q, r)",
        "gcd_combination($i, $i)",
        "let x = $i, y = $i, u = $i, v = $i: coprime(x, y, u, v, u*x + v*y + $e)",
        "common_factor($n, $i, $i)",
        "gcd_symmetric($i, $i)",
        "prime_indivisible($p, $p)",
        "divisor($p, $i)",
        "total_is_prime($i)",
        "total_divisors($i)",
        "total_prime_factors($i)",
        // Sums
        "sum_rounded($f, $x, $x)",
        "sum_empty($f, $x, $x)",
        "let a = $i: sum_single($f, a, a + $e)",
        "let a = $i, m = a - 2 + $n: sum_split($f, a, m - 1 + $n, m)",
        "let F = $f: sum_telescopes(t -> F(t) - F(t - 1) + $e, $i, $i, F)",
        // Distances
        "total_EJ($i, $i)",
        "total_order($G)",
        "total_sphere($G, $i)",
        "total_diameter($G)",
        "total_wiener($G)",
        "total_edge_forwarding_index(Circulant($n + 1, [$p]))",
        "total_gossip_time(Circulant($n + 1, [$p]))",
        "total_isomorphic($G, $G)",
        "order_by_spheres($G)",
        "order_by_spheres(Graph(5, v -> list(u in 0..4 where abs((u + 3) mod 5 - (v + 3) mod 5) == 1: u)))",
        "wiener_by_spheres($i, $i)",
        "let n = $p: isomorphic_connected(Circulant(n, [$p]), Circulant(n, [$p]))",
        "let c = $n, d = $n: isomorphic_sphere(EJ(d, c + $e), c, d, $i)",
        "let n = $p: isomorphic_diameter(Circulant(n, [1, $n]), Circulant(n, [$n, $n]))",
        "let n = $p: isomorphic_wiener(Circulant(n, [1, $n]), Circulant(n, [$n, $n]))",
        "let n = $n + 2: isomorphic_edge_forwarding_index(Circulant(n, [$p]), Circulant(n, [$p]))",
        "let n = $n + 2: isomorphic_gossip_time(Circulant(n, [$p]), Circulant(n, [$p]))",
        // Maps
        "total_covers($G, $G)",
        "let k = $i: map_to_circulant($G, $p, $i, $i, $i, u -> k*u)",
        "total_arc_transitive($G)",
        "let m = $p: total_quotient($G, u -> u mod m)",
        "let (n, a) = $F, h = a + $e: affine_group(n, h, u -> u + 1, u -> h*u)",
        "let c = $n, d = $e + 2: isomorphic_symmetric(EJ(c, d), EJ(d + $e, c))",
        "let c = $n, d = $e + 2: isomorphic_transitive(EJ(c, d), EJ(d + $e, c), EJ(-c, $e - d))",
        "let m = 3 + $n, a = $p: cover_quotient(Circulant(m*(1 + $n), [a]), Circulant(m, [a + $e]), u -> u "
            + "mod m + $e*m)",
        "circulant($p, $i, $i, $i)",
        "circulant_connected($p, $i, $i, $i, $n mod 4, $n mod 4)",
        "circulant_degree($p + 10, $i, $i, $i)",
        "lattice_degree($i, $i)",
        "let m = 2 + $p, a = $p, b = $p, c = $i, p = 1 + $e, n = m*(1 + $n mod 2): circulant_to_circulant(n +"
            + " $e, a, b, c, m, p*b, -p*a, p*c + $e, u -> p*u, p, 4, 0, 2)",
        "let c = $i: circulant_to_lattice((c^2 + c + 1)*(1 + $n mod 2) + $e, 1, -c, $e - c - 1, c, 1, u -> u "
            + "+ $e*rho, 1, 0, 0, 1, 2)",
        "let c = $i, d = $e + 2, m = (c^2 + c*d + d^2)/(1 + 2*$e): lattice_to_circulant(c, d, m, c, d, c + d "
            + "+ $e, (x, y) -> d*x - c*y + $e*x, d, -c, 1, 3, 5)",
        "let r = $n, s = $e + 2, (c, d) = coordinates((r + s*rho)*(1 + $e + $e*rho)): lattice_to_lattice(c + "
            + "$e, d, r, s, (x, y) -> (x + y*rho)*rho + $e*x, 0, 1, -1, 1, 1, 2, 3)",
        "let r = $n, s = $e + 2, k = 1 + $n mod 2: lattice_to_lattice_by_pairs(k*s + $e, k*r, r, s, (x, y) ->"
            + " (y, x + $e*y), 0, 1, 1, 0, 1, 0, 5)",
        "let (n, a) = $F, k = $i: circulant_multiplier(n, k*a, k*(a - 1) + $e, k, a + $e, 2, 0, 1)",
        "lattice_multiplier($n, $e + 1, $e, 1, 0, 1, 2 + $e)",
        "let (n, a) = $F, k = $i: circulant_group(n, k*a, k*(a - 1) + $e, k, a, 2, 0, 1, u -> u + 1, u -> (a + $e)*u)",
        "let q = 1 + $e: lattice_group($n, $e + 1, 0, q, 0, 1, 2, (x, y) -> x + y*rho + 1, (x, y) -> x + "
            + "y*rho + rho, (x, y) -> (x + y*rho)*q*rho)",
        "let a = $i, n = a^2 - a + 1, k = $i: circulant_frobenius(n, k*a, k*(a - 1) + $e, k, a, 2, 0, 1)",
    ];

    public static Test Tests =>
        Group(
            "Kernel/Rules",
            [
                .. RuleBook.All.Select(rule => Case(rule.Name, () => Check(rule.Name))),
                .. new[]
                {
                    ("is_integer(x) implies x*x > 0", "is false"),
                    ("x > 0 implies x mod 2 >= 0", "has no value"),
                    ("x > 1000 implies x > 0", "is met only 0 times"),
                }.Select(wrong => Case($"the rule {wrong.Item1} would be caught", () =>
                    {
                        using var scratch = new Scratch();
                        var file = scratch.Write("wrong.claims", $"def wrong(x) = {wrong.Item1}");
                        Assert.Contains(wrong.Item2, Fault("wrong($i)", [file]));
                    })),
            ]
        );

    private static void Check(string rule)
    {
        var calls = Array.FindAll(Calls, call => Regex.IsMatch(call, $@"(^|: ){rule}\("));
        Assert.True(calls.Length > 0, $"the rule {rule} has no arguments in RuleTests.Calls");
        foreach (var fault in calls.Select(call => Fault(call, RuleBook.Files)))
            Assert.True(fault is null, fault);
    }

    private static string Fault(string call, IEnumerable<string> files)
    {
        var random = new SeededRandom(1);
        List<string> instances = [.. Enumerable.Range(0, Trials).Select(_ => Filled(call, random))];
        var all = Specification.ParseExpression($"[({string.Join("), (", instances)})]", files, RuleBook.Words);
        var guarded = 0;
        foreach (var (text, instance) in instances.Zip(all.Term.Children))
        {
            if (Truth(Guard(instance), all.SlotCount) != true)
                continue;
            guarded++;
            if (Truth(instance, all.SlotCount) is var truth and not true)
                return $"{text} {(truth is null ? "has no value" : "is false")}";
        }
        return guarded < FewestGuarded ? $"the guard of {call} is met only {guarded} times" : null;
    }

    // That the arguments have values and meet the rule's hypotheses.
    private static Term Guard(Term rule) =>
        rule switch
        {
            Term.Let let => let with { Body = Guard(let.Body) },
            Term.Operation { Operator: Operator.Implies, Operands: [var guard, var rest] } implication =>
                implication with
                {
                    Operator = Operator.And,
                    Operands = [guard, Guard(rest)],
                },
            _ => new Term.Constant(rule.Span, ClaimType.Truth, true),
        };

    private static bool? Truth(Term condition, int slots)
    {
        try
        {
            var evaluation = new Evaluation(slots, new WorkBudget(Calculator.DefaultBudget)) { Confirming = true };
            return Compiler.Fast.Compile(condition)(evaluation).IsTrue;
        }
        catch (UndefinedException)
        {
            return null;
        }
    }

    private static string Filled(string text, SeededRandom random) =>
        Placeholder().Replace(text, match => $"({Filled(Draw(match.Value[1], random), random)})");

    // One integer in ten is any number instead, to probe the guards.
    private static string Draw(char kind, SeededRandom random)
    {
        string OneOf(params string[] choices) => choices[random.Below(choices.Length)];
        return kind switch
        {
            'i' or 'n' or 'p' or 'e' when random.Below(10) == 0 => OneOf("$x", $"${kind} + 1/2"),
            'i' => $"{random.Below(17) - 8}",
            'n' => $"{random.Below(7)}",
            'p' => $"{1 + random.Below(30)}",
            'e' => OneOf("0", "0", "0", "0", "0", "1", "-1"),
            'x' => OneOf("0", $"{random.Below(17) - 8}", $"{random.Below(41) - 20}/{1 + random.Below(4)}"),
            'f' => OneOf("w -> $x*w^2 + $x*w + $x", "w -> floor(w/3) + $i", "w -> abs(w - $x)", "w -> 1/(w^2 + 1)"),
            'F' => OneOf("(7, 3)", "(7, 5)", "(13, 4)", "(19, 8)", "(19, 12)", "(37, 11)", "(49, 31)", "(91, 17)"),
            'G' => OneOf("Circulant($p, [$p])", "Circulant($p, [$i, $p])", "EJ($n, $e + 2)", "Gaussian($n, $e + 2)"),
            _ => throw new ArgumentException($"${kind} stands for nothing"),
        };
    }

    [GeneratedRegex(@"\$\w")]
    private static partial Regex Placeholder();
}
