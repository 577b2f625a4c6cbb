namespace Referee.Checks.Audit;

/// <summary>Facts of a first course, which are proved with no annotation.</summary>
public static class EverydayFactTests
{
    public static Test Tests =>
        Group(
            "Audit/Prover/everyday facts",
            ProverTests.Proves(
                "induction",
                "forall n in 0.. assert 2^n > n",
                "forall n in 0.. assert 2^n > 0",
                "forall n in 1.. assert 2^n > n",
                "forall n in 0.. assert divides(3, 4^n - 1)",
                "forall n in 0.. assert (4^n - 1) mod 3 == 0",
                "forall n in 0.. assert 4^n mod 3 == 1",
                "forall n in 0.. assert divides(7, 3^(2*n + 1) + 2^(n + 2))",
                "forall n in 4.. assert 2^n >= n^2",
                "forall n in 0.. assert 3^n >= 2*n + 1",
                "forall n in 1.. assert factorial(n) >= 2^(n - 1)",
                "forall n in 0.. assert factorial(n) >= 1",
                "forall n in 0.. assert sum(i in 0..n: 2^i) == 2^(n + 1) - 1",
                "forall n in 0.. assert sum(i in 1..n: i*factorial(i)) == factorial(n + 1) - 1"
            ),
            ProverTests.Proves(
                "binomials",
                "forall n in 1.., k in 1..n assert binomial(n, k) == binomial(n - 1, k - 1) + binomial(n - 1, k)",
                "forall n in 0.., k in 0.. assert binomial(n + 1, k + 1) == binomial(n, k) + binomial(n, k + 1)",
                "forall n in integers, k in integers assert binomial(n, k) + binomial(n, k - 1) == binomial(n + 1, k)",
                "forall n in 0.. assert sum(k in 0..n: binomial(n, k)) == 2^n",
                "forall n in 1.. assert sum(k in 0..n: binomial(n, k)) == 2^n",
                "forall n in 0.. assert binomial(n, n) == 1"
            ),
            ProverTests.Proves(
                "gcds",
                "forall a in 1.., b in 1.. assert gcd(a, b)*lcm(a, b) == a*b",
                "forall a in 0.., b in 0.. assert gcd(a, b)*lcm(a, b) == a*b",
                "forall a in integers, b in integers assert gcd(a, b)*lcm(a, b) == abs(a*b)",
                "forall n in 1.. assert gcd(n, n) == n",
                "forall n in 0.. assert gcd(n, 0) == n",
                "forall a in 0.., b in 1.. assert gcd(a, b) == gcd(b, a mod b)",
                "forall a in integers, b in integers where b != 0 assert gcd(a, b) == gcd(b, a mod b)",
                "forall a in integers, b in integers assert gcd(a, b) == gcd(a - b, b)",
                "forall a in integers, b in integers, q in integers assert gcd(a + q*b, b) == gcd(a, b)",
                "forall a in integers, b in integers assert gcd(a, b) == gcd(b, a)",
                "forall a in 1.., b in 1.., k in 1.. assert gcd(k*a, k*b) == k*gcd(a, b)",
                "forall a in 1.., b in 1.. assert divides(gcd(a, b), a)",
                "forall n in 0.. assert gcd(2*n, 2*n + 2) == 2"
            ),
            ProverTests.Proves(
                "squares",
                "forall a in integers, b in integers, c in integers, d in integers assert (a*c + b*d)^2 <= (a^2 + b^2)*(c^2 + d^2)",
                "forall n in 0.. assert isqrt(n)^2 <= n"
            ),
            ProverTests.Proves(
                "Cayley graphs",
                "forall n in 3.. assert order(Circulant(n, [1])) == n",
                "forall n in 3.. let G = Circulant(n, [1]) assert order(G) == n and degree(G) == 2 and connected(G)",
                "forall n in 5.. let G = Circulant(n, [1, 2]) assert order(G) == n and degree(G) == 4 and connected(G)",
                "forall n in 9.. let G = Circulant(n, [1, 2, 3, 4]) assert order(G) == n and degree(G) == 8 and connected(G)",
                "forall k in 1.. let n = 30 + k, G = Circulant(n, [6, 10, 15]) assert order(G) == n and degree(G) == 6 and connected(G)",
                "forall n in 11.. let G = Circulant(n, [1, 2, 3, 4, 5]) assert order(G) == n and degree(G) == 10 and connected(G)",
                "forall k in 2.. let G = Circulant(2*k, [1, k]) assert degree(G) == 3 and connected(G)",
                "forall k in 1.. let G = Circulant(2*k^2 + 2*k + 1, [k, k + 1]) assert degree(G) == 4 and connected(G)",
                "forall k in 1.. let G = Circulant(2*k^2 + 2*k + 1, [1, 2*k + 1]) assert degree(G) == 4 and connected(G)",
                "forall n in 5.., a in 1..n, b in 1..n where a < b and 2*b < n assert degree(Circulant(n, [a, b])) == 4",
                "forall n in 3.., a in 1..n - 1, b in 1..n - 1 assert connected(Circulant(n, [a, b])) iff gcd(n, a, b) == 1",
                "forall n in 3.., a in 1..n - 1, b in 1..n - 1 where gcd(a, b, n) == 1 assert connected(Circulant(n, [a, b]))",
                "forall n in 3.., a in 1..n - 1 where gcd(a, n) == 1 assert connected(Circulant(n, [a]))",
                "forall n in 3.. assert not connected(Circulant(2*n, [2, 4]))",
                "forall n in 1.. assert connected(Circulant(2*n + 1, [2]))",
                "forall n in 3.. assert edge_count(Circulant(n, [1])) == n",
                "forall (a, b) in gaussian assert degree(Gaussian(a, b)) == 4 and arc_transitive(Gaussian(a, b))",
                "forall m in 3.., n in 3.. let G = Cayley([m, n], [[1, 0], [0, 1]]) assert order(G) == m*n and degree(G) == 4 and connected(G)",
                "forall n in 3.. let G = DirectedCirculant(n, [1, 2]) assert order(G) == n and degree(G) == 2 and connected(G)",
                "forall m in 3.., n in 3.. assert isomorphic(Cayley([m, n], [[1, 0], [0, 1]]), Cayley([n, m], [[1, 0], [0, 1]]))",
                "forall n in 3.. assert arc_transitive(Cayley([n, n], [[1, 0], [0, 1]]))"
            )
        );
}
