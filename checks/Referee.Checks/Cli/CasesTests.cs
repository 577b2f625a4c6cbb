namespace Referee.Checks.Cli;

public static class CasesTests
{
    private const string Euler = "claim e forall n in 39..41 let p = n^2 + n + 41 assert is_prime(p)";

    public static Test Tests =>
        Group("Cli/Cases", Case("lists the cases that meet the hypotheses, in order, with their data", () =>
            {
                var run = Cases(
                    """
                    claim a forall n in 3.. let G = Circulant(n, [1]), D = diameter(G) where n != 4
                      let parts = (D, [n, 1/2]) assert D >= 1 let later = 1 assert later == 1
                    """,
                    "--up-to",
                    "5"
                );
                Assert.Equal("n,D,parts,holds\n3,1,\"(1, [3, 1/2])\",true\n5,2,\"(2, [5, 1/2])\",true\n", run.Output);
                Assert.Equal((0, "2 cases: 0 false, 0 not settled\n"), (run.Status, run.Error));
            }), Case("goes on past a false case, which fails the run unless it is expected", () =>
            {
                Assert.Equal("n,p,holds\n39,1601,true\n40,1681,false\n41,1763,false\n", Cases(Euler).Output);
                Assert.Equal((1, 0), (Cases(Euler).Status, Cases($"{Euler} expect refuted").Status));
            }), Case("tightens an optimum past what the assertion needs", () => Assert.Equal("b,holds\n6,true\n", Cases("claim a let b = broadcast_time(EJ(6, 1)) assert b <= 99").Output)), Case("gives the interval of an optimum that it cannot settle", () =>
            {
                var run = Cases("claim a let e = edge_forwarding_index(Circulant(100003, [1, 5])) assert e mod 2 == 0");
                Assert.Matches(@"^e,holds\nbetween \d+ and \d+,undecided\n$", run.Output);
                Assert.Equal(3, run.Status);
            }), Case("leaves blank what is out of reach", () =>
            {
                var run = Cases("claim a forall n in [2, 10^9] let x = 2^n assert x > 0");
                Assert.Equal((3, "n,x,holds\n2,4,true\n1000000000,,undecided\n"), (run.Status, run.Output));
            }), Case("has no success without a case", () => Assert.Equal(3, Cases("claim a forall n in 1..5 where n > 9 assert false").Status)), Case("keeps text as text", () => Assert.Equal("n,z,t,holds\n-1,'-1 + rho,\"'=\"\"1,2\",true\n", Cases("claim a forall n in [-1] let z = n + rho, t = \"=\\\"1,2\" assert true").Output)), Case("names a case without a value, and leaves the earlier file", () =>
            {
                using var scratch = new Scratch();
                var table = scratch.Write("table.csv", "earlier");
                Cases("claim a forall n in 1..5 assert 1/(n - 3) != 7", "--out", table)
                    .AssertRefused("division by zero at n = 3");
                Assert.Equal("earlier", File.ReadAllText(table));
            }), Case("takes one claim", () => Cases($"{Euler} claim f assert true").AssertRefused("name it with --only")));

    private static Command Cases(string claims, params string[] options)
    {
        using var scratch = new Scratch();
        return Command.Run(["cases", scratch.Write("test.claims", claims), .. options]);
    }
}
