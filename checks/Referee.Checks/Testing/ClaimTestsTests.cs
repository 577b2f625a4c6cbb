using System.Globalization;
using Expecto;
using Referee.Audit;
using Referee.Language.Syntax;
using Referee.Language.Words;
using Referee.Testing;

namespace Referee.Checks.Testing;

/// <summary>A claim's Expecto test passes only with the expected verdict, and otherwise says why.</summary>
public static class ClaimTestsTests
{
    private const string Small = "forall n in 1..9\n assert n < 5";

    public static Test Tests => Group("Testing/ClaimTests", Case("a folder gives a test for each claim", () =>
            {
                using var scratch = new Scratch();
                scratch.Write("paper/a.claims", "claim sum\n assert 1 + 1 == 2\n");
                scratch.Write("paper/b.claims", $"claim small\n expect refuted\n {Small}\n");
                var leaves = Leaves(scratch.PathOf("paper/"));
                Assert.Equal(["paper/sum", "paper/small"], leaves.Select(leaf => string.Join('/', leaf.name)));
                Assert.All(leaves, Run);
            }), Fails("a counterexample", $"claim c\n {Small}", "my.claims:1: c: refuted, expected holds", "case: n = 5"), Fails("a refutation that is not found", "claim c\n expect refuted\n assert 1 < 2", "expected refuted"), Fails("a vacuous claim", "claim c\n forall n in 1..9 where n > 9\n assert n < 5", "c: vacuous"), Fails("an undecided claim", "claim c\n assert diameter(Circulant(10^15, [1, 5])) > 1", "c: undecided"), Fails("an error", "claim c\n forall n in 0..3\n assert 1 / n > 0", "c: error", "n = 0"), Fails("a file that does not load", "claim c\n assert nonsense(1)", "my.claims:2", "nonsense"), Fails("a file with no claim", "", "there is no claim in"), Case("a missing file fails", () => Assert.Contains("absent.claims", Failure(Assert.Single(Leaves("absent.claims"))))), Case("the options reach the audit", () =>
            {
                const string Text = "claim c\n forall n in 1..\n assert n < 50";
                Run(
                    OnlyTest(
                        Text,
                        new()
                        {
                            UpTo = 49,
                            Samples = 0,
                            Proves = false,
                        }
                    )
                );
                Assert.Contains("n = 50", Failure(OnlyTest(Text, new() { UpTo = 50, Samples = 0 })));
            }), Case("a word of one's own is evaluated", () =>
            {
                var words = Vocabulary.Standard.With(
                    new Word("twice(n: number) -> number", "2n.", (_, arguments) => 2 * arguments[0].ToInteger())
                );
                var test = OnlyTest("claim c\n forall n in 1..9\n assert twice(n) < 7", vocabulary: words);
                Assert.Contains("twice(n) = 8", Failure(test));
            }), Case("the host's culture changes nothing, and is kept", () =>
            {
                var (before, odd) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
                odd.NumberFormat.NegativeSign = "~";
                CultureInfo.CurrentCulture = odd;
                try
                {
                    Assert.Contains("1 - n = -1", Failure(OnlyTest("claim c\n forall n in 1..9\n assert 1 - n >= 0")));
                    Assert.Same(odd, CultureInfo.CurrentCulture);
                }
                finally
                {
                    CultureInfo.CurrentCulture = before;
                }
            }));

    private static Test Fails(string name, string text, params string[] parts) => Case($"{name} fails", () =>
        {
            var message = Failure(OnlyTest(text));
            Assert.All(parts, part => Assert.Contains(part, message));
        });

    private static FlatTest OnlyTest(string text, AuditOptions options = null, Vocabulary vocabulary = null)
    {
        using var scratch = new Scratch();
        return Assert.Single(Leaves(scratch.Write("my.claims", text), options, vocabulary));
    }

    private static List<FlatTest> Leaves(string path, AuditOptions options = null, Vocabulary vocabulary = null) =>
        [.. TestModule.toTestCodeList(ClaimTests.Load(path, options ?? new() { Profile = Profile.Quick }, vocabulary))];

    private static void Run(FlatTest leaf) => Assert.IsType<TestCode.Sync>(leaf.test).stest.Invoke(null);

    private static string Failure(FlatTest leaf) => Assert.Throws<AssertException>(() => Run(leaf)).Message;
}
