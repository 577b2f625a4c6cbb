using static Referee.Checks.Cli.TableTests;

namespace Referee.Checks.Cli;

/// <summary>The layouts of tables that are read, and those near them that must be refused because cells could have shifted.</summary>
public static class TableLayoutTests
{
    private const string TooMany = "cells, but the header has";

    public static Test Tests => Group("Cli/Table/Layouts", [.. Names, .. Blanks, .. UnnamedCells]);

    private static Test[] Names =>
        [
            Says(
                "a count of nodes is the order",
                "Node count;Graph signature;D\n36;C(37; 1, 5, 8);3\n",
                1,
                "the order is 37, not 36"
            ),
            Says(
                "so is a number of vertices",
                "No. of vertices;Graph;D\n36;C(37; 1, 5, 8);3\n",
                1,
                "the order is 37, not 36"
            ),
            Says(
                "Russian names",
                "Количество узлов;Конфигурация графа;Диаметр графа;Средний путь\n37;C(37, 1, 5, 8);3;2,17\n",
                0,
                "'Количество узлов' as order, 'Конфигурация графа' as signature, 'Диаметр графа' as diameter, 'Средний путь' as mean"
            ),
            Says("Markdown", "| N | s | D |\n|--:|---|:-:|\n| 41 | 9 | 4 |\n", 0, "1 row: 1 correct"),
            Says("a first row of dashes is no rule", "N,s,D\n-,-,-\n41,9,4\n", 2, "t.csv:2: error"),
        ];

    private static Test[] Blanks =>
        [
            Says(
                "blanks",
                "N s D\n41 9 4\n\n# more\n61   11\t4\n",
                1,
                "t.csv:5: C(61; 1, 11): wrong: the diameter is 5, not 4"
            ),
            Says(
                "blanks under a title of very many words",
                $"{string.Concat(Enumerable.Repeat("a ", 3000))}\nN s D\n41 9 4\n",
                0,
                "1 correct"
            ),
            Says("blanks with decimal commas", "N s AD\n61 11 3,667\n41 9 3\n", 0, "2 rows: 2 correct"),
            Says("blanks under a header that is a comment", "# N s D\n41 9 4\n", 0, "1 row: 1 correct"),
            Says("blanks under a title", "Circulant of order N\nN s D\n41 9 4\n", 0, "1 row: 1 correct"),
            Says("blanks with signatures", "graph diam\nC(37; 1, 5, 8) 3\nC_41(1, 9) 4\n", 0, "2 rows: 2 correct"),
            Says("blanks with lists", "N jumps D\n37 [1, 5, 8] 3\n41 \"1 9\" 4\n", 0, "2 rows: 2 correct"),
            Says(
                "blanks without a header",
                "41 9 4\n61 11 5\n",
                0,
                "2 rows: 2 correct",
                "--order",
                "1",
                "--jumps",
                "2",
                "--diameter",
                "3"
            ),
            Says(
                "aligned columns",
                "N   Jumps  Mean distance\n--  -----  -------------\n61  1 11   3.667\n",
                0,
                "1 row: 1 correct"
            ),
            Says(
                "blanks in the header alone",
                "From 41, to 61\n N least diam s\n 41, 4, 4, 9\n 61, 5, 5, 11\n",
                0,
                "2 rows: 2 correct"
            ),
            Says(
                "a bare list among blanks is refused",
                "N jumps D\n41 1 9 4\n",
                2,
                $"t.csv:2: error: the row has 4 {TooMany} 3"
            ),
            Says(
                "a missing cell among blanks is refused",
                "N s D x\n41 9 4 0\n61 5 0\n",
                2,
                $"t.csv:3: error: the row has 3 {TooMany} 4"
            ),
            Says(
                "a name of two words among blanks is refused",
                "N jumps mean distance\n61 1 11 3.667\n",
                2,
                "may be one name or two"
            ),
            Says(
                "a list is not split at its blanks",
                "1 5 8,37,3\n",
                0,
                "1 correct",
                "--jumps",
                "1",
                "--order",
                "2",
                "--diameter",
                "3"
            ),
        ];

    private static Test[] UnnamedCells =>
        [
            Says(
                "unnamed last cells",
                "Graph;D\nC(41; 1, 9);4;82;0\nC(61; 1, 11);5;122;1\n",
                0,
                "ignored: 2 cells after them"
            ),
            Says("unnamed cells after commas", "N,Graph,D\n41,C(41; 1, 9),4,82\n", 0, "1 correct"),
            Says("unnamed cells after a list", "N;S;D\n41;1 9;4;82\n", 0, "1 correct"),
            Says("a surplus in some rows is refused", "Graph;D\nC(41; 1, 9);4;82\nC(61; 1, 11);5\n", 2, TooMany),
            Says("a surplus that may be a split list is refused", "N;S;D\n41;1;9;4\n", 2, TooMany),
            Says("a surplus that may be a split mean is refused", "Graph,AD\nC(61; 1, 11),3,667\n", 2, TooMany),
            Says("a surplus that may be a split order is refused", "Graph,N,D\nC(1201; 1, 49),1,201,24\n", 2, TooMany),
            Says("a surplus at the start is refused", "Graph;D\n1;C(41; 1, 9);4\n", 2, TooMany),
        ];
}
