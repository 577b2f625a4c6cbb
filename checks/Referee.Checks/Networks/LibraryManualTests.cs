using Referee.Algebra;
using Referee.Foundation;
using Referee.Networks;

namespace Referee.Checks.Networks;

/// <summary>Each example of docs/library.md stands here word for word, and must print what its comments say.</summary>
public static class LibraryManualTests
{
    private static readonly Dictionary<string, Action<TextWriter>> ExampleOfHeading = new()
    {
        ["Numbers"] = Console =>
        {
            Console.WriteLine(Rational.Of(1, 6) + 43); // 259/6
            Console.WriteLine(Primes.IsPrime(3_215_031_751)); // False
            Console.WriteLine(string.Join(" ", Congruences.Roots([1, -1, 1], 91))); // 10 17 75 82
            Console.WriteLine(Eisenstein.Gcd(new(91, 0), new(-10, 1))); // 1 + 9*rho
        },
        ["Networks"] = Console =>
        {
            Console.WriteLine(Circulant.Of(8, [-1, 9, 4])); // Circulant(8, [1, 4])
            var torus = LatticeNetwork.EisensteinJacobi(3, 0);
            Console.WriteLine(string.Join(" ", torus.Neighbours(torus.Vertex(1, 1)))); // 1 2 3 5 6 7
            Console.WriteLine(Circulant.Of(BigInteger.Pow(10, 30), [4, 25]).IsConnected); // True
        },
        ["The description"] = Console =>
        {
            BigInteger[] step = [1, -2];
            var cycles = CayleyNetwork.Of([2, 6], [step]);
            Console.WriteLine(cycles); // Cayley([2, 6], [[1, 2]])
            Console.WriteLine(cycles.Description.ComponentCount); // 2
            Console.WriteLine(string.Join(" ", LatticeNetwork.Gaussian(4, 2).Description.Group.Period(1))); // 4 2
            Console.WriteLine(CayleyNetwork.DirectedCirculant(7, [1, 2]).AreAdjacent(2, 0)); // False
        },
        ["Distances"] = Console =>
        {
            var measured = Search.Distribution(Circulant.TripleLoop(49, 31, 30, 1));
            Console.WriteLine(string.Join(" ", measured.Spheres)); // 1 6 12 18 12
            Console.WriteLine(measured.DistanceSum); // 132
            Console.WriteLine(DistanceFormula.Diameter(new(3_000_000_000, 3))); // 2000000001
        },
        ["Isomorphisms and covers"] = Console =>
        {
            var harts = Circulant.Of(19, [2, 3, 5]);
            Console.WriteLine(Multipliers.FindIsomorphism(harts, Circulant.Of(19, [1, 7, 8]))?.ImageOfOne); // 10
            Console.WriteLine(Multipliers.FindCover(LatticeNetwork.EisensteinJacobi(6, 4), harts)?.Fold); // 4
            Console.WriteLine(Multipliers.Stabiliser(harts).Count); // 6
        },
        ["Frobenius circulants"] = Console =>
        {
            Console.WriteLine(string.Join(" ", FrobeniusCirculant.AllOfOrder(91))); // TL(91, 10, 9, 1) TL(91, 17, 16, 1)
            var circulant = FrobeniusCirculant.Of(49, 31);
            Console.WriteLine(circulant.NormalForm); // 5 + 3*rho
            Console.WriteLine(string.Join(" ", DistanceDiagram.Build(circulant).Rows)); // 4 3 1 0 0
            Console.WriteLine(Coverings.Quotient(circulant, 7).Quotient); // TL(7, 3, 2, 1)
        },
        ["Budgets and errors"] = Console =>
        {
            var budget = new WorkBudget(5_000);
            Search.Distribution(Circulant.Of(1_000, [1, 30, 31]), budget);
            Console.WriteLine(budget.Spent); // 112
        },
    };

    public static Test Tests =>
        Group(
            "Networks/LibraryManual",
            Examples()
                .Select(example => Case(example.Heading, () =>
                    {
                        var source = File.ReadAllText(
                            Places.InRepository("checks/Referee.Checks/Networks/LibraryManualTests.cs")
                        );
                        Assert.Contains(WithoutSpace(example.Code), WithoutSpace(source));
                        using var printed = new StringWriter { NewLine = "\n" };
                        ExampleOfHeading[example.Heading](printed);
                        var comments = example.Code.Split('\n').SelectMany(line => line.Split("; // ").Skip(1));
                        Assert.Equal(comments, printed.ToString().TrimEnd().Split('\n'));
                    }))
        );

    private static IEnumerable<(string Heading, string Code)> Examples() =>
        from section in File.ReadAllText(Places.InRepository("docs/library.md")).Split("\n## ")
        from block in section.Split("```csharp\n").Skip(1)
        select (section.Split('\n')[0], block.Split("```")[0]);

    private static string WithoutSpace(string text) => string.Concat(text.Where(c => !char.IsWhiteSpace(c)));
}
