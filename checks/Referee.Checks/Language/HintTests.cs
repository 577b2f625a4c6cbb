using Referee.Language.Syntax;
using Referee.Language.Words;
using static Referee.Checks.Language.ErrorMessageTests;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>A hint says the same thing in the language's own words, and never something near it.</summary>
public static class HintTests
{
    public static Test Tests =>
        Group(
            "Language/Hint",
            [
                Case("a slip of typing is mended", () =>
                    Assert.All(
                        Pairs(
                            "diamter:diameter lenght:length gdc:gcd summ:sum neighbors:neighbours stabilizer:stabiliser "
                                + "isPrime:is_prime ej:EJ True:true edge_fowarding_index:edge_forwarding_index thm-2:thm.2"
                        ),
                        pair => Assert.Equal($"; did you mean '{pair[1]}'?", Spelling.Suggest(pair[0], [pair[1]]))
                    )
                ),
                Case("a near name with another meaning is not offered", () =>
                    Assert.All(
                        Pairs(
                            "sqrt:isqrt sqrt:sort sup:sum foldr:fold subgroups:subgroup disconnected:connected "
                                + "chromatic_index:chromatic_number is_automorphism:is_isomorphism edge_cover:edge_count "
                                + "lem2:lem1 thm12:thm21 thm1.2:thm12 eq101:eq11 part.ii:part.iii N:n Delta:delta n_d:n_t "
                                + "nt:n_t xy:yx width':width mesh_a_size:mesh_b_size"
                        ),
                        pair => Assert.Equal("", Spelling.Suggest(pair[0], [pair[1]]))
                    )
                ),
                Case("no word would be offered for another if that one were missing", () =>
                    Assert.All(Vocabulary.Standard.Names, name =>
                        Assert.Equal("", Spelling.Suggest(name, Vocabulary.Standard.Names))
                    )
                ),
                Case("a slip for two names shows both", () =>
                    Assert.Equal(
                        "; did you mean 'lower' or 'loser'?",
                        Spelling.Suggest("loder", ["lower", "loser", "lower"])
                    )
                ),
                Case("an invariant that the language lacks gets no stand-in", () =>
                    Assert.All(
                        ["chromatic_polynomial", "total_domination", "maximal_edge_forwarding_index", "diameters"],
                        name => Assert.EndsWith($"unknown name '{name}'", ErrorOf($"{name}(EJ(2, 1))").Split('\n')[0])
                    )
                ),
                Table(
                    "for quantifiers and aggregates",
                    """
                    exists k in 1..3: k > 2  # error: did you mean 'any(x in xs: condition)'?
                    exists(k in 1..3: k > 2)  # error: did you mean 'any(x in xs: condition)'?
                    ∃ k  # error: did you mean 'any(x in xs: condition)'?
                    true and forall k in 1..3: k > 0  # error: is written all(x in xs: condition)
                    count(k in 1..9 where k > 4)  # error: 1:28: error: expected ':', found ')'; to count every case, end with ': true)'
                    count(k in 1..9 where k > 4: true)  # 5
                    count([4, 4])  # error: the number of items of a list is length(xs)
                    sum(k in 1..9 where k > 7)  # error: to take the items themselves, end with ': k)'
                    all(k in 1..9 where k > 7)  # error: the condition follows it
                    sum(k^2 for k in 1..3)  # error: the binder comes first
                    2 in [1, 2]  # error: membership is written contains(xs, x)
                    """
                ),
                Table(
                    "for signs",
                    """
                    2**5  # error: did you mean '^'?
                    {2, 5}  # error: a list is written [1, 3], a set set([1, 3])
                    3 | 6  # error: divides(a, b) for a | b, abs(x) for |x|
                    true || false  # error: did you mean 'or'?
                    4!  # error: factorial(n) for n!
                    7 // 2  # error: floor(a/b)
                    1 <> 2  # error: did you mean '!='?
                    true <=> true  # error: did you mean 'iff'?
                    true ==> true  # error: did you mean 'implies'?
                    2 => 1  # error: an implication is written 'implies', 'at least' is '>='
                    1...5  # error: the integers from a to b are a..b
                    7 == 1 (mod 6)  # error: congruent(a, b, n)
                    7 = 1 mod 6  # error: congruent(a, b, n)
                    """
                ),
                Table(
                    "for names",
                    """
                    diam(EJ(2, 1))  # error: did you mean 'diameter'?
                    phi(9)  # error: Euler's function is written totient(n)
                    sqrt(9/4)  # error: there are no real roots
                    size(EJ(2, 1))  # error: order(G) for vertices and edge_count(G) for edges
                    prod(k in 1..3: k)  # error: did you mean 'product'?
                    """
                ),
                Table(
                    "for factors side by side, where a bare '*' would change the value",
                    """
                    1/2k  # error: a product needs '*', and brackets
                    2^-3k  # error: a product needs '*', and brackets
                    9 mod 2(1 + 1)  # error: a product needs '*', and brackets
                    let k = 2: 6/k(k + 1)  # error: a product needs '*', and brackets
                    let xs = [4]: xs(1)  # error: an item is written xs[i], and the first is xs[0]
                    1e6  # error: a number is written in plain decimal digits
                    """
                ),
                Case("for the clauses of a file", () =>
                {
                    Assert.Contains("any(x in xs", FileError("claim c exists k in 1..3 assert k > 2"));
                    Assert.Contains("any(x in xs", FileError("claim c assert exists k in 1..3: k > 2"));
                    Assert.Contains("did you mean '='?", FileError("def k := 3"));
                    Assert.DoesNotContain("==", FileError("claim c forall k = 1..3 assert true"));
                }),
            ]
        );

    private static IEnumerable<string[]> Pairs(string text) => text.Split(' ').Select(pair => pair.Split(':'));
}
