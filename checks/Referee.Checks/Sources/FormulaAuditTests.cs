namespace Referee.Checks.Sources;

public static class FormulaAuditTests
{
    private const string Squares = @"S_n = \sum_{k=1}^n k^2 = \frac{1}{6} n(n+1)(2n+1).";
    private const string SumOfSquares = "claim c forall n in 0.. assert sum(k in 1..n: k^2) == formula(\"eq\")";
    private const string Halves =
        @"h = \begin{cases} n/2 & n \text{ even} \\ (n-1)/2 & n \text{ odd and } n > 0 \end{cases}";

    public static Test Tests =>
        Group(
            "Sources/Formulas/Audit",
            [
                Case("the paper's formulas equal their transcriptions", ThePapersFormulas),
                Case("a formula is proved, and its reading is shown on request", ReadingIsShown),
                Case("cases are proved where they cover the claim, and are an error where they do not", CasesMustCover),
                Case(
                    "a binomial coefficient of a difference is proved where its top is not negative",
                    BinomialOfDifference
                ),
                Case("a square root is exact, rounded or an error", SquareRoots),
                Case("a formula in a definition takes the types of each use", TypesOfEachUse),
                Case(
                    "a refutation has a valid certificate, and shards merge without the manuscript",
                    CertificateAndShards
                ),
                Case(
                    "the manuscript is needed only by a formula, which must name an equation of it",
                    ManuscriptIsNeeded
                ),
            ]
        );

    private static void ThePapersFormulas()
    {
        var run = Command.Audit(
            $$"""
            manuscript "{{Places.Shared("paper/thomson-zhou.tex")}}"
            import "{{Places.InRepository("spec/5-routing.claims")}}"
            claim read.closed
              forall c in 0.., d in 0..c
              let n = N(c, d), D = floor((2*c + d)/3)
              assert all(t in 1..D where 2*t != c + d: formula("eq:nt") == (if t < (c + d)/2 then t else (2*c + d) - 3*t))
              assert formula("eq:nt*") == n - 1 - 6*D*(2*c + d) + 9*D*(D + 1) + 3*(c - 1)*(c + d)
              assert formula("eq:odd") == odd_index(c, d)
              assert formula("eq:even") == even_index(c, d)
            claim read.rows
              forall x in 0.., y in 0.., z in 0..
              assert all(i in [[x], [x, y], [x, y, z]]: let r = length(i) - 1: formula("eq:fw") == index_from_rows(i))
            """,
            "--json",
            "-",
            "--up-to",
            "20"
        );
        Assert.True(run.Status == 0, run.Error + run.Output);
        Assert.Equal([4, 1], run.Json["claims"].AsArray().Select(claim => claim["source"]["formulas"].AsArray().Count));
    }

    private static void ReadingIsShown()
    {
        var claim = Audit(Squares, SumOfSquares, "--json", "-").Json["claims"][0];
        Assert.Equal("proved", (string)claim["verdict"]);
        var reading = claim["source"]["formulas"][0];
        Assert.Equal(
            ("eq", 3, "1/6*n*(n + 1)*(2*n + 1)"),
            ((string)reading["label"], (int)reading["line"], (string)reading["text"])
        );
        Assert.Contains("is read as 1/6*n*", Audit(Squares, SumOfSquares, "--verbose").Output);
        Assert.DoesNotContain("is read as", Audit(Squares, SumOfSquares).Output);
    }

    private static void CasesMustCover()
    {
        const string Claim = "assert formula(\"eq\") == floor(n/2)";
        Assert.StartsWith("proved", Audit(Halves, $"claim c forall n in 0.. {Claim}").Output);
        var uncovered = Audit(Halves, $"claim c forall n in integers {Claim}");
        Assert.Equal(2, uncovered.Status);
        Assert.Contains("no case of the formula applies", uncovered.Output);
    }

    private static void BinomialOfDifference()
    {
        const string Claim = "claim c forall n in 1.. assert formula(\"eq\") == (n - 1)*(n - 2)/2";
        Assert.StartsWith("proved", Audit(@"\binom{n-1}{2}", Claim).Output);
    }

    private static void SquareRoots()
    {
        const string Roots =
            @"\sqrt{n^2} + \lceil \sqrt{n^2 + 1} \rceil + \lceil \sqrt{n^2} \rceil + \lfloor \sqrt{n^2 + 1/2} \rfloor";
        Assert.Equal(0, Audit(Roots, "claim c forall n in -9..9 assert formula(\"eq\") == 4*abs(n) + 1").Status);
        Assert.Contains("not an integer", Audit(@"\sqrt 2", "claim c assert formula(\"eq\") > 0").Output);
    }

    private static void TypesOfEachUse()
    {
        Assert.Equal(
            0,
            Audit("2x_1", "def F(x) = formula(\"eq\") claim c assert F([3, 4]) == 8 and F(k -> k + 5) == 12").Status
        );
    }

    private static void CertificateAndShards()
    {
        using var scratch = new Scratch();
        var paper = scratch.Write("tex/paper.tex", FormulaPaper.Of(Halves));
        var file = scratch.Write(
            "a.claims",
            "manuscript \"tex/paper.tex\" claim c forall n in 0.. assert formula(\"eq\") < 20 expect refuted"
        );
        string[] audit = ["audit", file, "--profile", "quick"];
        Assert.Contains("is read as if n mod 2 == 0", Command.Run([.. audit, "--out", scratch.PathOf("out")]).Output);
        var whole = Command.Run([.. audit, "--json", "-"]);
        Assert.Equal("40", (string)whole.Json["claims"][0]["counterexample"]["values"]["n"]);
        string[] shards = [scratch.PathOf("1.json"), scratch.PathOf("2.json")];
        foreach (var (i, shard) in shards.Index())
            Command.Run([.. audit, "--shard", $"{i + 1}/2", "--json", shard]);
        File.Delete(paper);
        Assert.Equal(0, Command.Run("verify", Directory.GetFiles(scratch.PathOf("out")).Single()).Status);
        var merged = Command.Run(["merge", .. shards, "--json", "-"]);
        Assert.Equal((0, whole.Output), (merged.Status, merged.Output));
    }

    private static void ManuscriptIsNeeded()
    {
        Assert.Equal(0, Command.Audit("manuscript \"absent.tex\" claim c assert true").Status);
        Command.Audit($"manuscript \"absent.tex\" {SumOfSquares}").AssertRefused("there is no file");
        Command.Audit(SumOfSquares).AssertRefused("needs a line such as");
        Audit(Squares, "claim c assert formula(\"Eq\") == 1").AssertRefused("did you mean 'eq'?");
        Audit(Squares, "claim c assert formula(1) == 1").AssertRefused("one text in quotes");
    }

    private static Command Audit(string latex, string claims, params string[] options)
    {
        using var scratch = new Scratch();
        return Command.Audit($"manuscript \"{scratch.Write("paper.tex", FormulaPaper.Of(latex))}\" {claims}", options);
    }
}
