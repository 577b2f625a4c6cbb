using static Referee.Checks.Language.Examples;

namespace Referee.Checks.Language;

/// <summary>What expressions mean.</summary>
public static class ExpressionTests
{
    public static Test Tests =>
        Group(
            "Language/Expression",
            Table(
                "operators bind in the documented order",
                """
                1 + 2 * 3  # 7
                2 * 3 ^ 2  # 18
                -2 ^ 2  # -4
                2 ^ -1  # 1/2
                -7 mod 3  # 2
                1 + 7 mod 4  # 4
                2 * 7 mod 4  # 2
                7 mod 4 * 2  # 6
                1..2 + 1  # [1, 2, 3]
                [2, 3][1] ^ 2  # 9
                not 1 == 2  # true
                not true and false  # false
                true or true and false  # true
                true or false implies false  # false
                false and false iff false  # true
                if true then 1 else 2 + 10  # 1
                """
            ),
            Table(
                "operators associate as on paper",
                """
                10 - 3 - 2  # 5
                12 / 3 / 2  # 2
                2 ^ 3 ^ 2  # 512
                false implies false implies false  # true
                1 < 2 <= 2 != 3  # true
                3 > 2 > 2  # false
                """
            ),
            Table(
                "only the operands that matter are evaluated",
                """
                false and 1 / 0 == 1  # false
                true or 1 / 0 == 1  # true
                false implies 1 / 0 == 1  # true
                any(x in 1..10^30: x == 3)  # true
                true and 1 / 0 == 1  # error: division by zero
                """
            ),
            Table(
                "aggregates start from their identities",
                """
                (sum(x in 1..0: x), product(x in 1..0: x), count(x in []: true))  # (0, 1, 0)
                (all(x in 1..0: false), any(x in 1..0: true), list(x in 1..0: x))  # (true, false, [])
                min(x in 1..0: x)  # error: no values
                (min(x in -2..3: x^2), max(x in -2..3: x^2))  # (0, 9)
                list(x in 1..3, y in x..3 where x != y: (x, y))  # [(1, 2), (1, 3), (2, 3)]
                set(x in 1/2..7/2: x mod 2)  # [0, 1]
                list(x in 2^63 - 1..2^63: x)  # [9223372036854775807, 9223372036854775808]
                """
            ),
            Table(
                "arithmetic without a value is an error",
                """
                1 mod 0  # error: division by zero
                0 ^ -1  # error: division by zero
                rho mod 0  # error: division by zero
                1/2 mod 3  # error: 1/2 is not an integer
                4 ^ (1/2)  # error: 1/2 is not an integer
                2 ^ -1 mod 7  # error: 1/2 is not an integer
                rho / 2  # error: 2 does not divide rho in Z[rho]
                rho + 1/2  # error: 1/2 is not an integer
                [1][1]  # error: a list of 1 items has no index 1
                """
            ),
            Table(
                "a function keeps the values that it was made with",
                """
                list(f in list(k in 1..3: x -> k * x): f(10))  # [10, 20, 30]
                let fs = list(k in 1..2: x -> y -> 100*k + 10*x + y), f = fs[0], g = f(5), h = f(6): (g(7), h(8))  # (157, 168)
                list(k in 1..2, f in list(j in 1..2: x -> j + k): f(0) * k)  # [2, 3, 6, 8]
                let g = fold([1, 2, 3], x -> x, (f, k) -> x -> f(x + 1) * 10 + x): g(0)  # 3210
                let g = fold([1, 2], x -> 1, (f, k) -> x -> sum(i in 1..2: f(x) * i + i)): g(0)  # 21
                """
            ),
            Table(
                "list words",
                """
                (length([4, 4]), contains([(1, 2)], (1, 2)), contains([], 1))  # (2, true, false)
                (set([3, 1/2, 3]), sort([[2], [1, 5], [1]]))  # ([1/2, 3], [[1], [1, 5], [2]])
                concat([1], [], [rho])  # [1, rho]
                sum([1/2, 1/3])  # 5/6
                fold(1..3, [], (xs, x) -> concat([x], xs))  # [3, 2, 1]
                fold(1..3, [], (xs, x) -> [if x == 1 then 0 else length(xs[0])])  # error: argument 1 is a number
                """
            )
        );
}
