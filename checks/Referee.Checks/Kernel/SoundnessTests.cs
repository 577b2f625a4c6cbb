using System.Text.Json;
using System.Text.Json.Nodes;
using Referee.Foundation;
using Referee.Kernel;
using Referee.Language.Evaluating;
using static Referee.Checks.Support.Proofs;

namespace Referee.Checks.Kernel;

/// <summary>Whatever the kernel accepts must be true. The prover is called alone, so that no test refutes a claim first.</summary>
public static class SoundnessTests
{
    /// <summary>An assertion about n, a hypothesis under which it is true, and a value at which it is not.</summary>
    private static readonly (string Assertion, string Guard, string Failure)[] NearMisses =
    [
        ("n != 10^40", "n < 10^40", "10^40"),
        ("(n - 10^35)^2 > 0", "n > 10^35", "10^35"),
        ("(if n == 7^50 then 0 else n) == n", "n != 7^50", "7^50"),
        ("min(n, 10^31) == n", "n <= 10^31", "10^31 + 1"),
        ("n mod 97 != 96", "n mod 97 < 96", "96"),
        ("(n^2 + n + 1) mod 3 != 0", "n mod 3 == 2", "1"),
        ("(n^6 - 1) mod 7 == 0", "n mod 7 != 0", "7"),
        ("floor(n/3) + floor((n + 1)/3) + floor((n + 1)/3) == n", "n mod 3 == 0", "1"),
        ("n mod 10^31 < 10^31 - 1", "n mod 10^31 == 0", "-1"),
        ("(n^2 - 10^80)/(n - 10^40) == n + 10^40", "n > 10^40", "10^40"),
        ("0*(1/(n - 10^40)) == 0", "n < 0", "10^40"),
        ("1/n == 1/n", "n > 0", "0"),
        ("n^(-1)*n == 1", "n > 0", "0"),
        ("sum(i in 1..3: 0/(n - i)) == 0", "n > 3", "2"),
        ("(n/2) mod 1 >= 0", "n == 4", "1"),
        ("sum(i in 1..n: i) == n*(n + 1)/2", "n >= 0", "-2"),
        ("sum(i in n..10^40: 1) == 10^40 - n + 1", "n <= 10^40 + 1", "10^40 + 2"),
    ];

    private static readonly string[] Truths =
    [
        "forall n in 0.. assert sum(i in 1..n: i^2) == n*(n + 1)*(2*n + 1)/6",
        "forall n in integers assert floor(n/2)*ceil(n/2) == floor(n^2/4)",
        "forall n in integers assert (n^3 - n) mod 6 == 0",
        "forall n in 2.. assert (n^2 - 1)/(n - 1) == n + 1",
        "forall x in integers, y in integers where x < y assert max(x, y) - x >= 1 and abs(x) >= x",
        "forall (n, a) in frobenius assert gcd(a + 1, n) == 1 and (a^3 + 1) mod n == 0",
        "forall x in integers, y in integers let z = x + y*rho assert z*conjugate(z) == x^2 + x*y + y^2",
    ];

    private static readonly string[][] Kin =
    [
        ["+", "-", "*", "/", "mod"],
        ["==", "!=", "<", "<=", ">", ">="],
        ["floor", "ceil", "abs", "neg"],
        ["min", "max", "gcd"],
        ["and", "or", "implies"],
    ];

    public static Test Tests =>
        Group("Kernel/Soundness", [.. NearMisses.Select(miss => Case($"never proves {miss.Assertion}", () =>
                    {
                        Assert.NotEqual("true", ValueOf($"let n = {miss.Failure}: {miss.Assertion}"));
                        Assert.Null(Find($"forall n in integers assert {miss.Assertion}"));
                        Assert.NotNull(Find($"forall n in integers where {miss.Guard} assert {miss.Assertion}"));
                    })), .. Truths.Select(truth => Case($"accepts only true variants of {truth}", () => Perturb(truth))), Case("never divides a variable of the ring as a number", () =>
                {
                    Assert.Null(Find("forall n in integers let z = n*rho assert z/2 == z/2"));
                    Assert.NotNull(Find("forall n in integers let z = n*rho assert z*2 == z*2"));
                }), Case("evaluates as the engine does", CompareEvaluation), Case("proves just the polynomial results that PARI/GP confirms", CompareWithPari)]);

    private static string ValueOf(string expression)
    {
        try
        {
            return $"{Calculator.Evaluate(expression)}";
        }
        catch (InputException)
        {
            return null;
        }
    }

    // Each variant of the statement gets the old steps, damaged steps, and now and then a proof of its own.
    private static void Perturb(string truth)
    {
        var (original, random, rejected) = (JsonNode.Parse(Find(truth)), new SeededRandom(1), 0);
        Assert.Null(Rejection(original.ToJsonString()));
        for (var round = 0; round < 40; round++)
        {
            var variant = original.DeepClone();
            Change(variant["claim"]["clauses"], random);
            if (ClausesOf(variant) is not { } clauses)
                continue;
            var damaged = variant.DeepClone();
            Change(damaged["steps"], random);
            if (
                Rejection(variant.ToJsonString()) is null
                || Rejection(damaged.ToJsonString()) is null
                || (round % 8 == 0 && Find(clauses) is not null)
            )
                Assert.True(HoldsWhenTested(clauses), $"the kernel accepts {clauses}");
            else
                rejected++;
        }
        Assert.True(rejected >= 10, $"only {rejected} variants were rejected");
    }

    // Null if the statement is ill typed.
    private static string ClausesOf(JsonNode certificate)
    {
        try
        {
            return $"{TermReader.Statement(JsonElement.Parse(certificate["claim"].ToJsonString()))}"[
                "claim c".Length..
            ];
        }
        catch (RejectedException)
        {
            return null;
        }
    }

    private static bool IsWellTyped(string clauses) => Xunit.Record.Exception(() => StatementOf(clauses)) is null;

    private static bool HoldsWhenTested(string clauses) =>
        Audits.One(clauses, Audits.Exhaustive(30) with { Proves = false }).Verdict
            is Referee.Audit.Results.Verdict.Holds
                or Referee.Audit.Results.Verdict.Vacuous;

    private static void Change(JsonNode node, SeededRandom random)
    {
        static IEnumerable<JsonNode> Leaves(JsonNode node) =>
            node is JsonArray items ? items.SelectMany(Leaves) : [node];
        List<JsonNode> places = [.. Leaves(node).Where(leaf => Variant(leaf, random) is not null)];
        var target = places[random.Below(places.Count)];
        target.Parent[target.GetElementIndex()] = Variant(target, random);
    }

    private static JsonNode Variant(JsonNode leaf, SeededRandom random)
    {
        var (text, step) = ($"{leaf}", 2 * random.Below(2) - 1);
        if (!int.TryParse(text, out var number))
            return Array.Find(Kin, kin => kin.Contains(text)) is { } heads ? heads[random.Below(heads.Length)] : null;
        return leaf.GetValueKind() == JsonValueKind.Number ? number + step : $"{number + step}";
    }

    // Both the evaluator and the proof rules must agree with the engine on values, and on which expressions have one.
    private static void CompareEvaluation()
    {
        var (random, confirmed, undefined) = (new SeededRandom(1), 0, 0);
        for (var round = 0; round < 250; round++)
        {
            var text = Expression(random, 2);
            if (!IsWellTyped($"assert {text} == 0"))
                continue;
            if (ValueOf(text) is not { } value)
            {
                undefined++;
                Assert.True(Find($"assert {text} == {text}", isFinite: true) is null, $"{text} has no value");
                continue;
            }
            Assert.True(Find($"assert {text} != {value}", isFinite: true) is null, $"{text} is {value}");
            confirmed += Find($"assert {text} == {value}", isFinite: true) is null ? 0 : 1;
        }
        Assert.True(confirmed >= 50 && undefined >= 20, $"{confirmed} confirmed and {undefined} without a value");
    }

    private static string Expression(SeededRandom random, int depth)
    {
        var forms = (
            depth == 0
                ? "0;1;2;3;-1;-5;1/2;-3/2;rho;2 + 0*rho"
                : "A + B;A - B;A*B;A/B;A mod B;A^B;floor(A);abs(A);gcd(A, B);min(A, B);norm(A);conjugate(A);(A, B)[1];"
                    + "sum(i in A..B: 1/i);if divides(A, B) then 1 else 0;if congruent(A, 1, B) then 1 else 0"
        ).Split(';');
        var form = forms[random.Below(forms.Length)];
        return depth == 0 ? $"({form})" : $"({form.Replace("A", Part()).Replace("B", Part())})";

        string Part() => Expression(random, random.Below(depth));
    }

    // PARI/GP expands a product, sums a polynomial, and finds the greatest number that divides all its values.
    private static void CompareWithPari()
    {
        var (gp, random) = (Places.Program("gp"), new SeededRandom(1));
        string Factor() => $"({1 + random.Below(3)}*n + {random.Below(9) - 4})";
        for (var round = 0; round < 8; round++)
        {
            var p = string.Join("*", Enumerable.Range(0, 2 + round % 3).Select(_ => Factor()));
            var script = $"p = {p}; print(p); print(sumformal(p)); print(gcd(vector(6, k, subst(p, n, k))))\n";
            var lines = Subprocess.Run(gp, ["-q", "-f"], script).Output.Split('\n');
            var (expanded, sum, divisor) = (lines[0], lines[1], lines[2]);
            var summand = p.Replace('n', 'i');
            Agree($"{p} == {expanded}", $"{p} == {expanded} + n^2 - n");
            Agree($"sum(i in 1..n: {summand}) == {sum}", $"sum(i in 1..n + 1: {summand}) == {sum}");
            Agree($"({p}) mod {divisor} == 0", $"({p}) mod ({2 + round % 2}*{divisor}) == 0");
        }

        static void Agree(string truth, string falsehood)
        {
            Assert.True(Find($"forall n in 0.. assert {truth}") is not null, truth);
            Assert.True(Find($"forall n in 0.. assert {falsehood}") is null, falsehood);
        }
    }
}
