using System.Text;
using Referee.Foundation;
using Referee.Language;
using Referee.Language.Checking;
using Referee.Language.Evaluating;
using Referee.Language.Syntax;
using Referee.Language.Words;

namespace Referee.Checks.Language;

/// <summary>Claims files: their clauses, imports and encodings.</summary>
public static class SpecificationTests
{
    private const string Sample = """
        # ρ is a sixth root of unity.
        claim thm-2.a_1 "Norms in Z[ρ]"
          at "Theorem 2" label "thm:x", "eq:y" kind step note "One." note "Two."
          forall (c, d) in eisenstein, t in 1.. where c > t
          let G = EJ(c, d)
          assert sphere(G, t) >= 0
          up_to quick 5, 50 samples 7
          expect refuted
        claim fixed corrects thm-2.a_1 uses thm-2.a_1 assert true
        """;

    public static Test Tests => Group("Language/Specification", Case("reads every clause", () =>
            {
                var claims = Specification.Parse(Sample).Claims;
                var first = claims[0].Syntax;
                Assert.Equal(("Norms in Z[ρ]", "Theorem 2", "One. Two."), (first.Title, first.At, first.Note));
                Assert.Equal((ClaimKind.Step, Expectation.Refuted, 7), (first.Kind, first.Expectation, first.Samples));
                Assert.Equal(["thm:x", "eq:y"], first.Labels.Select(label => label.Value));
                Assert.Equal([5, 50], new[] { first.UpTo[Profile.Quick], first.UpTo[Profile.Standard] });
                Assert.Equal(
                    [StepKind.ForAll, StepKind.ForAll, StepKind.Where, StepKind.Let, StepKind.Assert],
                    claims[0].Steps.Select(step => step.Kind)
                );
                Assert.Equal(["c", "d", "t"], claims[0].Variables.Select(variable => variable.Name));
                Assert.Equal([Effort.Search, Effort.Arithmetic], claims.Select(claim => claim.Effort));
                Assert.Equal("thm-2.a_1", claims[1].Syntax.Corrects.Identifier);
            }), Case("reads a file alike in each encoding and line ending", () =>
            {
                using var scratch = new Scratch();
                var path = scratch.PathOf("a.claims");
                foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
                foreach (var ending in new[] { "\n", "\r\n" })
                {
                    File.WriteAllText(path, Sample.Replace("\n", ending), encoding);
                    Assert.Equal(
                        Specification.Parse(Sample).Claims.Select(Outline),
                        Specification.Load([path]).Claims.Select(Outline)
                    );
                    File.WriteAllText(path, $"claim a{ending}assert x{ending}", encoding);
                    Assert.Equal($"{path}:2:8: error: unknown name 'x'\n  assert x\n         ^", LoadError(path));
                }
            }), Case("imports give definitions, transitively and in cycles, but no claims", () =>
            {
                using var scratch = new Scratch();
                var main = scratch.Write(
                    "main.claims",
                    "import \"lib/a.claims\" def two = 2 claim main assert four == 4"
                );
                scratch.Write("lib/a.claims", "import \"b.claims\" claim imported assert true");
                scratch.Write("lib/b.claims", "import \"../main.claims\" def four = two^2");
                Assert.Equal(["main"], Specification.Load([main]).Claims.Select(claim => claim.Id));
                Assert.Equal(
                    ["imported", "main"],
                    Specification.Load([scratch.Folder]).Claims.Select(claim => claim.Id)
                );
                Assert.Equal(
                    4,
                    Calculator.Evaluate(Specification.ParseExpression("four", [main]), WorkBudget.Unlimited).Small
                );
            }), Case("refuses a name that two imports define", () =>
            {
                using var scratch = new Scratch();
                scratch.Write("a.claims", "def x = 1");
                scratch.Write("b.claims", "def x = 2");
                Assert.Contains(
                    "'x' is defined in both",
                    LoadError(scratch.Write("c.claims", "import \"a.claims\" import \"b.claims\" def y = x"))
                );
            }), Case("refuses an empty folder and a missing file", () =>
            {
                using var scratch = new Scratch();
                Assert.EndsWith("this folder has no .claims file", LoadError(scratch.Folder));
                Assert.EndsWith("no such file", LoadError(scratch.PathOf("absent.claims")));
            }), Case("blames the comparison and the loop values that made an assertion false", () =>
            {
                var (term, slots) = Specification.ParseExpression("true and all(x in 1..9: x > 2 implies x^2 < 20)");
                var culprit = Assert.Single(Blame.For(term, new(slots, WorkBudget.Unlimited)));
                Assert.Equal("x^2 < 20", culprit.Condition.Span.Text);
                Assert.Equal(
                    [5, 25, 20],
                    culprit.Bindings.Select(b => b.Value).Concat(culprit.Operands).Select(value => value.Small)
                );
            }));

    private static string Outline(Claim claim) => $"{claim.Syntax.Span.Line}:{claim.Syntax.Span.Text}";

    private static string LoadError(string path) =>
        Assert.Throws<InputException>(() => Specification.Load([path])).Message;
}
