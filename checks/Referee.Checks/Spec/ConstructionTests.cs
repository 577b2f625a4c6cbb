using Referee.Audit;
using Referee.Checks.Networks;
using Referee.Language;
using Referee.Networks;

namespace Referee.Checks.Spec;

/// <summary>The constructions that the claims files define are those that the library builds.</summary>
public static class ConstructionTests
{
    public static Test Tests =>
        Group(
            "Spec/Constructions",
            Agree("the diagram is that of Algorithm 1 run to its stop test", 400, circulant =>
                $"diagram(n, a) == [{string.Join(", ", DistanceDiagram.Build(circulant).Cells)}]"
            ),
            Agree("the library's gossip is one of those of Algorithm 2", 73, circulant =>
                $"any(T in trees(n, a): set(gossip_moves(n, a, T)) == set([{string.Join(", ", FrobeniusTree.Build(circulant, 1).Gossip.Moves)}]))"
            )
        );

    private static Test Agree(string name, int upTo, Func<FrobeniusCirculant, string> condition) => Case(name, () =>
        {
            using var scratch = new Scratch();
            var claims = Samples
                .Frobenius(upTo)
                .Select(one =>
                    $"claim c{one.Order}.{one.Root} let n = {one.Order}, a = {one.Root} assert {condition(one)}\n"
                );
            var text = $"import \"{Places.InRepository("spec/5-schemes.claims")}\"\n{string.Concat(claims)}";
            var specification = Specification.Load([scratch.Write("test.claims", text)]);
            var results = Auditor.Run(specification, new(), specification.Claims).Claims;
            Assert.NotEmpty(results);
            Assert.Empty(results.Where(result => !result.IsAsExpected).Select(result => result.Id));
        });
}
