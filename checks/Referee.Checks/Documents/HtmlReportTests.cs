using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Referee.Checks.Documents;

public static class HtmlReportTests
{
    private const string Hostile = "</h4></script><img src=x onerror=alert(1)> &amp; '><!--";

    private static readonly string Claims = $"""
        # Section 1: {Hostile}. More words.
        def square(n) = n^2
        def ffc(n, a) = TL(n, a, a - 1, 1)
        claim slip "A slip" kind misprint assert 1 + 1 == 3 expect refuted
        claim squares "{Hostile}" at "{Hostile}" note "{new string('w', 200)}"
          forall n in 1.. assert square(n) < 30 expect refuted
        claim squares.corrected corrects squares note "Only to five." forall n in 1..5 assert square(n) < 30
        claim surprise forall n in 1.. assert n < 3 + 0*{new string('9', 120)}
        claim broadcast forall (n, a) in frobenius assert broadcast_time(ffc(n, a)) == diameter(ffc(n, a)) expect refuted
        claim lemma forall n in 1.. assert n + 1 > n expect proved
        claim theorem uses lemma forall n in 1.. assert n + 2 > n expect proved
        """;

    private const string Visit = """
        const all = (selector) => [...document.querySelectorAll(selector)];
        const one = (selector) => document.querySelector(selector);
        const shown = (selector) => all(selector).filter((e) => e.checkVisibility({ visibilityProperty: true }));
        const ids = () => shown("article").map((card) => card.id).join(" ");
        const type = (text) => {
          one("[type=search]").value = text;
          one("[type=search]").dispatchEvent(new Event("input", { bubbles: true }));
        };
        const seen = { title: one("#claim-squares h4").textContent, images: all("img").length };
        all("details").forEach((details) => (details.open = true));
        seen.width = innerWidth;
        seen.overflow = document.documentElement.scrollWidth - document.documentElement.clientWidth;
        const [base, exponent] = [...one("msup").children].map((part) => part.getBoundingClientRect());
        seen.raised = exponent.bottom < base.bottom;
        seen.brokenLinks = all("a").filter((a) => !document.getElementById(a.getAttribute("href").slice(1))).length;

        const figure = one(".stepper").closest("figure");
        const latest = () => Math.max(0, ...shown("[data-step]").filter((e) => figure.contains(e)).map((e) => e.dataset.step));
        const next = figure.querySelector("[data-move='1']");
        seen.complete = latest() == figure.querySelector("input").max;
        seen.steps = [
          () => next.click(),
          () => next.click(),
          () => next.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" })),
          () => figure.querySelector("[data-move='-1']").click(),
        ].map((act) => (act(), latest())).join(" ");

        one("[value=refuted]").click();
        seen.filtered = ids();
        seen.count = one("#filter output").textContent;
        one("[value=refuted]").click();
        type("SLIP misprint");
        seen.searched = ids();
        type("no such words");
        seen.notes = shown(".nothing").length;
        one(".proofs a[href='#claim-lemma']").dispatchEvent(new MouseEvent("click", { bubbles: true }));
        seen.revealed = one("#claim-lemma").checkVisibility();
        return seen;
        """;

    private static readonly Lazy<string> Page = new(() => Command.Audit(Claims, "--html", "-").Output);
    private static readonly Lazy<JsonNode> Seen = new(() => Browser.Evaluate(Page.Value, Visit));

    public static Test Tests =>
        Group(
            "Documents/Html/Report",
            Case("the findings come first: the unexpected, then statements, then misprints", () =>
                Assert.Equal(
                    ["finding-surprise", "finding-squares", "finding-broadcast", "finding-slip", "claim-slip"],
                    Regex
                        .Matches(Page.Value, """<article class="\w+" id="(.*?)" """)
                        .Take(5)
                        .Select(m => m.Groups[1].Value)
                )
            ),
            Case("a finding has its case, both sides, the kernel's word and its correction", () =>
                Assert.Matches(
                    "(?s)n = 6 .*square\\(n\\) = 36.*>30<.*confirmed.*Only to five",
                    Regex.Match(Page.Value, "(?s)finding-squares.*?</article>").Value
                )
            ),
            Case("the graph says what a proof uses", () =>
                Assert.Contains("aria-label=\"theorem uses lemma\"", Page.Value)
            ),
            Case("a premise that was not audited is drawn, but not linked", () =>
            {
                var page = Command.Audit(Claims, "--html", "-", "--only", "theorem").Output;
                Assert.Contains("theorem uses lemma", page);
                Assert.Equal(page.Contains("id=\"claim-lemma\""), page.Contains("href=\"#claim-lemma\""));
            }),
            Case("the policy forbids requests, and nothing asks for one", () =>
            {
                Assert.Contains("content=\"default-src 'none';", Page.Value);
                Assert.DoesNotMatch("""(href|src)="(?!#|data:)|url\((?!#)|@import""", Page.Value);
            }),
            Case("it says how a formula of the manuscript was read", () =>
            {
                using var scratch = new Scratch();
                scratch.Write("p.tex", @"\begin{equation}\label{eq:s} s = n^{2}\end{equation}");
                var claims = scratch.Write(
                    "a.claims",
                    """manuscript "p.tex" claim c forall n in 1..3 assert formula("eq:s") == n*n"""
                );
                var page = Command.Run("audit", claims, "--html", "-").Output;
                Assert.Contains("<h1>Audit of p.tex</h1>", page);
                Assert.Matches(@"Formula eq:s \(.*p.tex:1\) was read as <code>n\^2</code>", page);
            }),
            Sees("users' text stays text", ("title", Hostile), ("images", "0")),
            Sees("it fits a phone with every detail open", ("width", "360"), ("overflow", "0")),
            Sees("mathematics is laid out", ("raised", "true")),
            Sees("every link leads somewhere, through the filter too", ("brokenLinks", "0"), ("revealed", "true")),
            Sees("a picture opens complete, and steps by button and key", ("complete", "true"), ("steps", "0 1 2 1")),
            Sees(
                "it filters by verdict",
                ("filtered", "claim-squares.corrected claim-lemma claim-theorem"),
                ("count", "Showing 3 of 7")
            ),
            Sees("it searches for all the words, in any case", ("searched", "finding-slip claim-slip"), ("notes", "2")),
            Case("a blocked request would be noticed", () =>
            {
                Places.Program("chromium");
                Assert.Throws<Xunit.Sdk.DoesNotContainException>(() =>
                    Browser.Evaluate(Page.Value.Replace("<main>", "<main><img src='absent.png'>"), "return 1;")
                );
            })
        );

    private static Test Sees(string name, params (string Key, string Value)[] expected) =>
        Case($"in Chromium {name}", () =>
            Assert.Equal(expected, expected.Select(pair => (pair.Key, $"{Seen.Value[pair.Key]}")).ToArray())
        );
}
