namespace Referee.Kernel;

/// <summary>Reads a step from JSON: its name, and then its positions and terms.</summary>
internal static class StepReader
{
    public static Step Read(JsonElement json, TermReader reader)
    {
        var parts = json.Each(part => part);
        Term[] Terms(JsonElement[] items) => Array.ConvertAll(items, reader.Term);
        return (parts[0].Text(), parts[1..]) switch
        {
            ("open", [var i]) => new Step.Open(i.GetInt32()),
            ("cut", [var condition]) => new Step.Cut(reader.Term(condition)),
            ("use", [var i, var value]) => new Step.Use(i.GetInt32(), reader.Term(value)),
            ("rule", [var name, .. var arguments]) => new Step.Rule(name.Text(), Terms(arguments)),
            ("congruence", [var f, var a, var b]) => new Step.Congruence(
                reader.Term(f),
                reader.Term(a),
                reader.Term(b)
            ),
            ("induction", [var p, var from]) => new Step.Induction(reader.Term(p), reader.Term(from), IsStrong: false),
            ("strong_induction", [var p, var from]) => new Step.Induction(
                reader.Term(p),
                reader.Term(from),
                IsStrong: true
            ),
            ("residues", [var x, var modulus]) when reader.Term(x) is Variable variable => new Step.Residues(
                variable,
                modulus.GetInt32()
            ),
            ("learn", var literals) => new Step.Learn(Terms(literals)),
            ("propagate", var positions) => new Step.Propagate(Positions(positions)),
            ("abbreviate", [var name, var term]) => new Step.Abbreviate(TermReader.Name(name), reader.Term(term)),
            ("clash", [var i, var j]) => new Step.Clash(i.GetInt32(), j.GetInt32()),
            ("combine", var summands) => new Step.Combine(
                Array.ConvertAll(summands, summand => Summand(summand, reader))
            ),
            ("evaluate", [var i]) => new Step.Evaluate(i.GetInt32()),
            var (name, _) => throw new RejectedException($"'{name}' is no step, or has the wrong form"),
        };
    }

    private static int[] Positions(JsonElement[] items) => Array.ConvertAll(items, item => item.GetInt32());

    private static Summand Summand(JsonElement json, TermReader reader)
    {
        var parts = json.Each(part => part);
        return new(reader.Term(parts[0]), Positions(parts[1..]));
    }
}
