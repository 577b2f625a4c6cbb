using System.Xml.Linq;
using Referee.Documents.Html;
using Referee.Language;
using Referee.Language.Syntax;

namespace Referee.Checks.Documents;

public static class TypesetterTests
{
    // Each source with its setting, in which a fraction, root or script is its element's name and parts.
    private static readonly (string Source, string Set)[] Examples =
    [
        ("a - (b - c) + (a + b)*c", "a−(b−c)+(a+b)⋅c"),
        ("a + b mod n", "a+(bmodn)"),
        ("(a + b) mod (2*n)", "(a+b)mod(2n)"),
        ("-a^2 + (-a)^2 - -b", "−msup{a;2}+msup{(−a);2}−(−b)"),
        ("(a^b)^c * a^b^c", "msup{(msup{a;b});c}⋅msup{a;msup{b;c}}"),
        ("((a + 1)/2)^2", "msup{(mfrac{a+1;2});2}"),
        ("2*3 + 3*n^2", "2⋅3+3msup{n;2}"),
        ("1 <= a < b != c", "1≤a<b≠c"),
        ("a < b and b < c", "a<bandb<c"),
        ("(a < b) == (b > c)", "(a<b)=(b>c)"),
        ("p or q and r or not p", "por(qandr)ornotp"),
        ("not a == b", "not(a=b)"),
        ("p implies q iff r", "p⇒(q⇔r)"),
        ("all(i in 1..n where p: q) and r", "(∀i∈[1,…,n]withp:q)andr"),
        ("sum(i in L: i + 1) + 1", "(msub{∑;i∈L}(i+1))+1"),
        ("set((i, j) in L: i*rho)", "{i⋅ρ:(i,j)∈L}"),
        ("count(i in L: p)", "count(i∈L:p)"),
        ("floor(sqrt(n_t)) + abs(L[0])", "⌊msqrt{msub{n;t}}⌋+|L[0]|"),
        ("ceil(0.50)", "ceil(0.50)"),
        ("(if p then 1 else 2) + f(x -> let y = x: y)", "(ifpthen1else2)+f(x↦lety=x:y)"),
    ];

    public static Test Tests =>
        Group(
            "Documents/Html/Typesetter",
            [
                .. Examples.Select(example =>
                    Case(example.Source, () =>
                        Assert.Equal(example.Set, Set(FileParser.ParseExpression(new("e", example.Source))))
                    )
                ),
                Case("every clause of the paper's claims is well-formed, and keeps its numbers", () =>
                {
                    var claims = Specification.Load([Places.InRepository("spec")]).Claims;
                    foreach (
                        var clause in claims.SelectMany(claim => claim.Syntax.Clauses).OfType<ClauseSyntax.Assert>()
                    )
                    {
                        var set = Set(clause.Condition);
                        Assert.All(
                            System.Text.RegularExpressions.Regex.Matches(clause.Condition.Span.OnOneLine, @"\d+"),
                            number => Assert.Contains(number.Value, set)
                        );
                    }
                }),
            ]
        );

    // Here the author has defined a ceil of their own.
    private static string Set(Expr expr) =>
        Flat(
            XElement.Parse(
                $"<mrow>{Typesetter.Of(new ClauseSyntax.Assert(expr), new HashSet<string> { "ceil" })}</mrow>".Replace(
                    "<wbr>",
                    ""
                )
            )
        );

    private static string Flat(XElement element) =>
        !element.HasElements ? element.Value
        : element.Name.LocalName is "mrow" or "math" ? string.Concat(element.Elements().Select(Flat))
        : $"{element.Name}{{{string.Join(';', element.Elements().Select(Flat))}}}";
}
