using Referee.Audit.Certifying;
using Referee.Kernel;
using Referee.Language.Checking;
using Referee.Language.Words;
using static Referee.Checks.Support.Proofs;
using Expr = Referee.Kernel.Expr;

namespace Referee.Checks.Kernel;

/// <summary>Certificates written step by step, one for each way in which a proof can be wrong.</summary>
public static class ProofTests
{
    private const string Absurd = "assert false";

    // Leaves the assertion of a claim over the integers denied, as condition 7, of the constant n@3.
    private const string Enter = "{open 0} {open 2} {open 4} {open 6}";
    private const string Leave = "{open 5} {open 1} {open 3}";
    private const string Parity = "forall n in integers assert 2*floor(n*(n + 1)/2) >= n*(n + 1)";
    private const string Class = "{combine {() 1 7}}";

    private static readonly (string Name, string Claim, string Steps, string Reason)[] WrongSteps =
    [
        ("no steps", Absurd, "", "a case is left unproved"),
        ("a residue class left out", Parity, $"{Enter} {{residues n@3 2}} {Class}", "a case is left unproved"),
        (
            "a step too many",
            Parity,
            $"{Enter} {{residues n@3 2}} {Class} {Class} {Leave} {{open 0}}",
            "nothing is left"
        ),
        ("no residue classes", Absurd, "{residues n@1 0}", "does not apply"),
        ("residues of a real number", Absurd, "{residues n@1r 2}", "does not apply"),
        ("a clash of a condition with itself", Absurd, "{clash 0 0}", "does not apply"),
        ("a negative multiple of an inequality", Absurd, "{cut {< 0 1}} {combine {() {neg 1} 1}}", "positive number"),
        ("a multiple of unknown sign", Absurd, "{cut {< x@1 0}} {combine {() x@1 1}}", "positive number"),
        ("a zero sum of weak inequalities", Absurd, "{cut {<= 0 0}} {combine {() 1 1}}", "does not apply"),
        ("rounding a real number", Absurd, "{cut {== {* 2 x@1r} 1}} {combine {() {neg 1} 1}}", "does not apply"),
        ("rounding a mean", Absurd, "{cut {== {* 2 {mean_distance G@1r}} 1}} {combine {() {neg 1} 1}}", "not apply"),
        (
            "rounding a remainder of a real",
            Absurd,
            "{cut {== {* 2 {mod x@1r n@1}} 1}} {combine {() {neg 1} 1}}",
            "not apply"
        ),
        ("ordering the ring", Absurd, "{cut {< {rho} 0}} {combine {() 1 1}}", "is no comparison"),
        ("a ring value in a rule", Absurd, "{rule square {rho}}", "real numbers or functions"),
        ("a ring value for a variable", Absurd, "{cut {all: x {integers} true false}} {use 1 {rho}}", "on numbers"),
        ("a witness from the ring", Absurd, "{cut {any: z {with_norm 1} true true}} {open 1}", "has no parts"),
        (
            "a number taken for a pair",
            Absurd,
            "{cut {contains L@1r 5}} {cut {all: {() a b} L@1r true false}} {use 2 5} {open 3} {open 5} {clash 1 4}",
            "step 6"
        ),
        ("using an existential", Absurd, "{cut {any: x {integers} true false}} {use 1 0}", "no universal"),
        ("a rule that does not exist", Absurd, "{rule fermat 1}", "there is no rule"),
        ("a constant that is not new", Absurd, "{cut {any: x {integers} true {< x x@2}}} {open 1}", "is not new"),
        ("a constant hidden as a word", Absurd, "{cut {f@3r 0}}", "wrong form"),
        ("a free variable", Absurd, "{rule square t}", "t is not bound"),
        ("a variable freed by a clause", Absurd, "{rule least {define t 0} t}", "is no expression"),
        ("a variable freed by a filter", Absurd, "{cut {all: x {integers} {define y 0} y}}", "is no expression"),
        ("a variable that hides another", Absurd, "{cut {let x 1 {let x 2 x}}}", "bound twice"),
        (
            "definedness carried to an equal expression",
            Absurd,
            "{rule congruence {-> {() x} {if {defined x} 1 0}} 0 {* 0 {/ 1 0}}}",
            "cannot speak of definedness"
        ),
        (
            "a variable from the ring taken for a number",
            "let z = rho assert z/2 == z/2",
            "{open 0} {open 2} {open 4} {open 5} {combine {() 1 7}} {open 3} {open 1} {open 3}",
            "a case is left unproved"
        ),
    ];

    /// <summary>Each premise is true, and each claim is false or has no value.</summary>
    private static readonly (string Name, string Premise, string Claim, string Steps, string Reason)[] WrongUses =
    [
        (
            "an instance that has no value",
            "forall x in integers assert abs(x) >= 0",
            "assert abs(floor(1/0)) >= 0",
            "{open 1} {use 3 {floor {/ 1 0}}} {open 4} {open 6} {open 0} {clash 8 10} {clash 7 9} {open 5} {combine {() 1 7}} {combine {() 1 7}}",
            "step 9"
        ),
        (
            "that a congruence modulo 0 has no value",
            "assert congruent(1, 1, 0)",
            Absurd,
            "{open 1} {open 2} {open 4} {open 6} {combine {() 1 7}} {combine {() 1 7}}",
            "step 5"
        ),
        (
            "that a unit has no inverse",
            "assert rho^(-1) == 1 - rho",
            Absurd,
            "{open 1} {open 2} {open 4} {open 5} {open 7} {open 9} {open 11} {combine {() 1 12}}",
            "a case is left unproved"
        ),
        (
            "that a number from a pair is in the ring",
            "assert (rho, 1)[1] + 1/2 > 0",
            Absurd,
            "{open 1} {open 2} {open 4} {open 5} {open 7} {combine {() {neg 1} 9}}",
            "step 5"
        ),
        (
            "that 'any' evaluates every item",
            "assert any(x in 0..1: 1/(1 - x) == 1)",
            Absurd,
            "{open 1} {open 2}",
            "has no parts"
        ),
    ];

    private static readonly string[] DifferentPairs =
    [
        "{mod {[.] {() {rho} 5} 1} 3} {mod {+ 5 {* 0 {rho}}} 3}",
        "{mod {if {divides {rho} 1} 5 8} 3} {mod {+ {if {divides {rho} 1} 5 8} {* 0 {rho}}} 3}",
        "{mod {- {+ 5 {rho}} {rho}} 3} {mod 5 3}",
        "{/ 1 {() {+ a@1 b@1}}} {/ 1 {+ a@1 b@1}}",
        "{defined {* 0 {/ 1 0}}} {defined 0}",
        "{total {Graph 1 {-> {() v} {* 0 {/ 1 v}}}}} {total {Graph 1 {-> {() v} 0}}}",
        "{list: z {with_norm 7} true {mod z 3}} {list: z {with_norm 7} true {- z {* 3 {floor {/ z 3}}}}}",
        "{sum: i {.. 1 9} true {sum: j {.. 1 i} true i}} {sum: i {.. 1 9} true {sum: j {.. 1 i} true j}}",
        "{/ x@1 x@1} 1",
    ];

    public static Test Tests =>
        Group(
            "Kernel/Proof",
            [
                Case("accepts a proof by residue classes", () =>
                    Assert.Null(Judge(Parity, $"{Enter} {{residues n@3 2}} {Class} {Class} {Leave}"))
                ),
                .. WrongSteps.Select(wrong =>
                    Case($"refuses {wrong.Name}", () => Assert.Contains(wrong.Reason, Judge(wrong.Claim, wrong.Steps)))
                ),
                .. WrongUses.Select(wrong =>
                    Case($"does not take from a premise {wrong.Name}", () =>
                        Assert.Contains(wrong.Reason, Judge(wrong.Claim, wrong.Steps, StatementOf(wrong.Premise)))
                    )
                ),
                .. DifferentPairs
                    .Index()
                    .Select(pair => Case($"tells apart pair {pair.Index}", () => TellApart(pair.Item))),
                Case("refuses a statement that speaks of definedness", () =>
                    Assert.Contains(
                        "is no expression",
                        Rejection(Certificate(new("c", Read("{assert {total 1}}")), []))
                    )
                ),
                .. new[]
                {
                    "1/2 * (2 + 0*rho) == 1",
                    "(2*rho) * (1/2) == rho",
                    "1/0 == 1/0",
                    "0^(-1) == 0",
                    "1/2 mod 1 >= 0",
                }.Select(text => Case($"does not evaluate {text}", () => Assert.NotNull(Evaluated(text)))),
                Case("knows every word that gives a ring value", KnowsRingWords),
            ]
        );

    private static string Judge(string claim, string steps, params Statement[] uses)
    {
        try
        {
            return Rejection(Certificate(StatementOf(claim), Read(steps), uses));
        }
        catch (RejectedException malformed)
        {
            return malformed.Message;
        }
    }

    private static string Evaluated(string condition) =>
        Rejection(
            CertificateJson.Of("evaluation", StatementOf($"assert {condition}"), ("facts", Array.Empty<object>()))
        );

    private static void TellApart(string pair)
    {
        var (forms, sides) = (new NormalForms(), Read(pair));
        Assert.NotEqual(0, (forms.Of(sides[0]) - forms.Of(sides[1])).Length);
    }

    // A ring parameter always receives a ring value, as numbers are promoted; a type variable may receive one.
    private static void KnowsRingWords()
    {
        static bool Has(ClaimType type, params string[] names) =>
            names.Contains(type.Name) || type.Parts.Any(part => Has(part, names));
        List<Word> words =
        [
            .. Vocabulary
                .Standard.Topics.SelectMany(topic => topic.Words)
                .Where(word => Has(word.Signature.Result, "eisenstein", "T", "U", "D")),
        ];
        Assert.Contains(words, word => word.Name == "with_norm");
        Assert.All(words, word =>
        {
            var arguments = word.Signature.Parameters.Select(type =>
                Has(type, "eisenstein", "T", "U", "D") ? Expr.Of("rho") : 1
            );
            Assert.True(Unfolding.MayBeRing(Expr.Of(word.Name, arguments)), word.Declaration);
        });
    }
}
