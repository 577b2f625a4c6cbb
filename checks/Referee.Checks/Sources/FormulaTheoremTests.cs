using Referee.Foundation;

namespace Referee.Checks.Sources;

public static class FormulaTheoremTests
{
    private static readonly (string Statement, string Text)[] Readings =
    [
        (@"The girth is \[ g = 2n + 1. \]", "2*n + 1"),
        (@"For $n \ge 3$, the $4$-regular graph $C_n(1, 2)$ has $$\chi = n - k$$ if $k \mid n$.", "n - k"),
        (@"Let $1 \le k \le n$. Then $\gamma(G) = \lceil n/k \rceil$.", "ceil(n/k)"),
        (@"If $n \equiv 1 \pmod 4$, then $G$ has $n(n-1)/4$ edges.", "n*(n - 1)/4"),
        (@"If $k > 0$, then \begin{align*} n &= k + k \\ &= 2k. \end{align*}", "2*k"),
    ];

    private static readonly (string Statement, string Cause)[] Refusals =
    [
        (@"Every $C_n$ is connected.", "holds no formula"),
        (@"For $n \ge 3$ the diameter is $k$.", "only what may be conditions"),
        (@"If $n = 2k$, the graph is bipartite.", "only what may be conditions"),
        (@"We have \[ D = k \] and \[ g = n. \]", "holds 2 formulas (line 2)"),
        (@"If \[ n = 3k + 1, \] then $D = k$.", "holds 2 formulas"),
        (@"If \[ n = 3k + 1, \] then $k < n$.", "holds 2 formulas"),
        (@"Let $m = 2k$. Then there are $m + n$ edges.", "holds 2 formulas"),
    ];

    public static Test Tests =>
        Group(
            "Sources/Formulas/Theorems",
            [
                .. Readings.Select(row =>
                    Case($"reads {row.Statement}", () => Assert.Equal(row.Text, Read(row.Statement)))
                ),
                .. Refusals.Select(row =>
                    Case($"refuses {row.Statement}", () => AssertRefused(row.Statement, row.Cause))
                ),
            ]
        );

    private static void AssertRefused(string statement, string cause)
    {
        var message = Assert.Throws<InputException>(() => Read(statement)).Message;
        Assert.Contains("Lemma 1 at paper.tex:2 ", message);
        Assert.Contains(cause, message);
    }

    private static string Read(string statement)
    {
        var manuscript = $$"""
            \documentclass{article}\newtheorem{lemma}{Lemma}\begin{document}
            \begin{lemma}\label{lem} {{statement}} \end{lemma}\end{document}
            """;
        var claims = FormulaPaper
            .LoadBeside(manuscript, "claim c let n = 5, k = 2 assert formula(\"lem\") == 0")
            .Claims;
        return claims[0].Formulas.Single().Text;
    }
}
