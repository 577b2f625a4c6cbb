using System.Text.RegularExpressions;
using Referee.Checks.Cli;

namespace Referee.Checks.Documents;

/// <summary>The errata sheet, read as its recipient would: compiled by pdflatex, and taken back as text.</summary>
public static class ErrataSheetTests
{
    private const string Findings = """
        claim slip "A slip" kind misprint assert 1 + 1 == 3
        claim step "A step" at "Lemma 2, proof" kind step assert 2 < 1
        claim small "Squares are small" at "Theorem 1" forall n in 1.. assert n^2 < 2*n + 2 note "It says so."
        claim small.proved "Squares are large" corrects small forall n in 1.. assert n^2 >= 2*n - 1
        claim small.checked "Totients are small" corrects small forall n in 1.. assert totient(n) <= n
        claim small.wrong "Squares are below 99" corrects small forall n in 1.. assert n^2 < 99

        """;

    public static Test Tests =>
        Group(
            "Documents/ErrataSheet",
            Case("keeps the kinds apart, and claims for a correction only what was shown", () =>
                Assert.Matches(
                    @"about the text that was audited.*unsettled: empty\..*1 False statements.*1\.1 Theorem 1.*It says so\..*Smallest case n ?= ?3"
                        + @".*n\^2 is 9.*2\*n \+ 2 is 8.*Proved for every case.*Checked, not proved: exhaustive to size 2,000"
                        + @".*Proposal Squares are below 99 This fails too, at n = 10\. 2 Proof steps that fail.*2\.1 Lemma 2, proof"
                        + @".*3 Misprints.*None was checked.*Appendix",
                    Typeset(Findings + Claims.Vacuous)
                )
            ),
            Case("says when nothing was refuted", () =>
                Assert.Contains("No claim was refuted.", Typeset(Claims.Holds))
            ),
            Case("any text stays text", () =>
            {
                const string Markup = @"[x] \end{document} 50% $ & # _ ^^41 ~ } { -- <<";
                var letters = Enumerable
                    .Range(1, 0x2300)
                    .Select(code => (char)code)
                    .Where(letter => letter is not ('\n' or '\r' or '"' or '\\'));
                var text = Typeset(
                    $"claim markup \"Erdős 中 😀\" assert list(k in 1..50000: k) == [1] note \"{Markup.Replace(@"\", @"\\")}\"\n"
                        + string.Concat(
                            letters
                                .Chunk(1_000)
                                .Select((chunk, place) => $"claim c{place} assert false note \"{new string(chunk)}\"\n")
                        )
                );
                Assert.Contains(Markup, text);
                Assert.Contains("Erdős [U+4E2D] [U+1F600]", text);
                Assert.Contains("more characters", text);
            })
        );

    private static string Typeset(string claims)
    {
        using var scratch = new Scratch();
        Assert.Equal("", Command.Audit(claims, "--errata", scratch.PathOf("errata.tex")).Error);
        var latex = Subprocess.Run(
            Places.Program("pdflatex"),
            ["-halt-on-error", "-no-shell-escape", "errata.tex"],
            folder: scratch.Folder
        );
        Assert.True(latex.ExitCode == 0, latex.Output);
        Assert.DoesNotContain("Overfull", latex.Output);
        return Regex.Replace(
            Subprocess.Run(Places.Program("pdftotext"), ["-layout", scratch.PathOf("errata.pdf"), "-"]).Output,
            @"\s+",
            " "
        );
    }
}
