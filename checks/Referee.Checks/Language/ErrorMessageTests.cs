using Referee.Foundation;
using Referee.Language;
using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>Each mistake is reported with its place, its cause and what was likely meant.</summary>
public static class ErrorMessageTests
{
    public static Test Tests =>
        Group(
            "Language/ErrorMessage",
            Case("shows file, line, column, the line, carets and a suggestion", () =>
                Assert.Equal(
                    "a.claims:3:10: error: unknown name 'diamter'; did you mean 'diameter'?\n    assert diamter(EJ(2, 1)) == 1\n           ^^^^^^^",
                    FileError("# comment\nclaim a\n  assert diamter(EJ(2, 1)) == 1")
                )
            ),
            Case("points at the part whose evaluation failed", () =>
                Assert.Equal(
                    "expression:1:5: error: division by zero\n  1 + 2 / 0 + 3\n      ^^^^^",
                    ErrorOf("1 + 2 / 0 + 3")
                )
            ),
            Case("reports the mistakes of several claims at once", () =>
                Assert.Equal(2, FileError("claim a assert x\nclaim b assert y").Split("error:").Length - 1)
            ),
            Case("reports the mistake of a definition once", () =>
                Assert.Equal(
                    1,
                    FileError("def f(x) = y def g(x) = f(x) def h(x) = f(x) + g(x)").AsSpan().Count("error:")
                )
            ),
            Case("names the use of a definition that failed", () =>
                Assert.EndsWith(
                    "a.claims:2:16: note: 'f' is used here",
                    FileError("def f(x) = x + 1\nclaim a assert f(true) == 1")
                )
            ),
            Table(
                "in tokens and syntax",
                """
                7 % 2  # error: 1:3: error: unexpected character '%'; did you mean 'mod'?
                1 ≤ 2  # error: 1:3: error: unexpected character '≤'; did you mean '<='?
                "abc  # error: 1:1: error: this text has no closing quote on its line
                1 = 1  # error: 1:3: error: expected an operator or the end of the expression, found '='; did you mean '=='?
                3k  # error: 1:2: error: expected an operator or the end of the expression, found 'k'; did you mean '3*k'?
                (1 + 2  # error: 1:7: error: expected ')', found the end of the text
                [1 2]  # error: 1:4: error: expected ',' or ']', found '2'
                1 +  # error: 1:4: error: expected an expression
                if true thne 1 else 2  # error: 1:9: error: expected 'then', found 'thne'; did you mean 'then'?
                """
            ),
            Table(
                "in names",
                """
                let width = 1: widht  # error: 1:16: error: unknown name 'widht'; did you mean 'width'?
                let k = 1: k(k + 1)  # error: 1:12: error: 'k' is a number, not a function; did you mean 'k*('?
                summ(x in 1..2: x)  # error: 1:1: error: 'summ' takes no binders; did you mean 'sum'?
                all([true])  # error: 1:1: error: 'all' needs a binder
                length(primes)  # error: 1:8: error: this domain has no end
                sum(x in 1..: x)  # error: 1:10: error: this domain has no end
                let (x, x) = (1, 2): x  # error: 1:9: error: 'x' is bound twice
                let f = x -> x: f(1, 2)  # error: 1:17: error: 'f' takes 1 argument, not 2
                diameter()  # error: 1:1: error: wrong number of arguments (0); the word is diameter(G: graph) -> number
                """
            ),
            Table(
                "in types",
                """
                1 + true  # error: 1:5: error: '+' needs a number, but this is a truth value
                rho < 1  # error: 1:1: error: '<' needs a number, but this is an Eisenstein-Jacobi integer
                2 ^ rho  # error: 1:5: error: an exponent needs a number
                1 == true  # error: 1:6: error: the sides of '==' must have one type
                EJ(2, 1) == EJ(1, 2)  # error: 1:1: error: '==' cannot compare a graph; did you mean 'isomorphic' or 'same_graph'?
                if true then 1 else [1]  # error: 1:21: error: the branches of 'if' must have one type
                [1, false]  # error: 1:5: error: the items of a list must have one type
                (1, 2)[2]  # error: 1:8: error: the index of this tuple must be written as a number from 0 to 1
                let (x, y) = 1: x  # error: 1:5: error: this takes apart a tuple of 2, but the value is a number
                sum(x in 3: x)  # error: 1:10: error: 'sum' needs a list
                set(x in 1..2: EJ(x, 3))  # error: 1:16: error: 'set' needs values that can be compared
                diameter(7)  # error: 1:10: error: argument 1 is a number, but the word is diameter(G: graph) -> number
                quotient(EJ(2, 1), (x, y, z) -> x)  # error: 1:20: error: argument 2 is a function
                """
            ),
            Case("in files", () => Assert.All(
                    """
                    clam a assert true  # 1:1: error: expected 'claim', 'def', 'import', 'manuscript' or 'waive', found 'clam'; did you mean 'claim'?
                    claim a asert true  # 1:9: error: expected a clause such as 'forall', 'let', 'assert' or 'expect', found 'asert'; did you mean 'assert'?
                    claim "t" assert true  # 1:7: error: expected a claim id
                    claim a forall n in 1..  # 1:7: error: claim 'a' asserts nothing
                    claim a assert 1  # 1:16: error: 'assert' needs a truth value
                    claim a assert true where true  # 1:21: error: 'where' must come before the first 'assert'
                    claim a at "x" at "y" assert true  # 1:16: error: a claim has only one 'at' clause
                    claim a assert true expect refuded  # 1:28: error: expected one of holds, proved, refuted, found 'refuded'; did you mean 'refuted'?
                    claim a up_to 5, standard 6 assert true  # 1:18: error: this profile already has a bound
                    claim a samples 1.5 assert true  # 1:17: error: expected a whole number
                    claim a forall n in 1.., n in 2.. assert true  # 1:26: error: 'n' is bound twice
                    claim a forall x in frobenus assert true  # 1:21: error: unknown name 'frobenus'; did you mean 'frobenius'?
                    claim a forall x in circulants assert true  # 1:21: error: 'circulants' takes 1 argument, not 0
                    claim a forall f in [x -> x] assert true  # 1:21: error: 'forall' needs values that have a size
                    claim a assert true claim a assert true  # 1:27: error: the id 'a' is already used at a.claims:1:1
                    claim a corrects a assert true  # 1:18: error: a claim cannot correct itself
                    claim lem1 assert true claim b uses lme1 assert true  # 1:37: error: no claim 'lme1' is in these files or their imports; did you mean 'lem1'?
                    claim a uses b assert true claim b uses a assert true  # 1:41: error: 'uses' forms a cycle: a uses b uses a
                    def f = 1 def f = 2  # 1:15: error: 'f' is already defined in this file
                    def f(x) = f(x)  # 1:12: error: 'f' is defined in terms of itself
                    def unused(x) = y  # 1:17: error: unknown name 'y'
                    def c = 1 claim a assert c(2) == 1  # 1:26: error: a call needs a function
                    manuscript "a" manuscript "b"  # 1:16: error: a file names only one manuscript
                    import "absent.claims"  # 1:8: error: there is no file absent.claims
                    """.Split('\n').Select(line => line.Split(Separator)),
                    row => Assert.StartsWith($"a.claims:{row[1]}", FileError(row[0]))
                ))
        );

    internal static string FileError(string text) =>
        Assert.Throws<InputException>(() => Specification.Parse(text, "a.claims")).Message;
}
