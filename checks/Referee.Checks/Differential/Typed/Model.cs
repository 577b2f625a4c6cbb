using Referee.Foundation;
using Referee.Kernel;
using static Referee.Kernel.Terms;

namespace Referee.Checks.Differential.Typed;

/// <summary>
/// The total values of which proofs speak. A call outside its domain has a value that the seed chooses, and a quantifier
/// ranges over <see cref="Members"/>. A word's own values come from the kernel, or else from the engine.
/// </summary>
internal sealed class Model(ulong seed)
{
    private const int MostMembers = 60;

    private readonly Dictionary<Term, Term> _calls = [];
    private readonly Dictionary<Sort, List<Term>> _members = [];

    public Dictionary<Term, Term> Variables { get; } = [];

    /// <summary>It grows when a quantifier's range does, and what was found before may then no longer hold.</summary>
    public int MemberCount => _members.Values.Sum(members => members.Count);

    /// <summary>A few constants, and the items of each list that was met.</summary>
    public List<Term> Members(Sort sort)
    {
        if (_members.TryGetValue(sort, out var members))
            return members;
        _members[sort] = [];
        var random = new SeededRandom(seed);
        for (var i = 0; i < 6; i++)
            Admit(ValueOf(Constants.Of(sort, random)));
        return _members[sort];
    }

    public void Admit(Term value)
    {
        var members = Members(value.Sort);
        if (members.Contains(value))
            return;
        members.Add(members.Count < MostMembers ? value : throw new OutOfReachException());
        if (value.Head == Word.Tuple)
            Array.ForEach(value.Args, Admit);
    }

    public bool Holds(Term condition) => ValueOf(condition).Head == Word.True;

    public Term ValueOf(Term term)
    {
        Meter.Tick();
        return term switch
        {
            Numeral or (Word.True or Word.False, _) => term,
            Variable => Variables[term],
            Function => term.Rewrite((part, _) => part is Variable ? Variables[part] : null),
            (Word.Not, [var a]) => !Holds(a),
            (Word.And, [var a, var b]) => Holds(a) && Holds(b),
            (Word.Or, [var a, var b]) => Holds(a) || Holds(b),
            (Word.Implies, [var a, var b]) => !Holds(a) || Holds(b),
            (Word.If, [var c, var a, var b]) => ValueOf(Holds(c) ? a : b),
            _ => Applied(term.With(Array.ConvertAll(term.Args, ValueOf))),
        };
    }

    private Term Applied(Term call)
    {
        // These are the words that proofs turn into quantifiers.
        if (call is (Word.All or Word.Any or Word.Contains, [{ Sort.IsData: true } items, _]))
            Array.ForEach(items.Args, Admit);
        return call switch
        {
            (Word.List or Word.Tuple or Word.FromCoordinates, _) => call,
            (Word.SideCondition, [var a]) => a,
            (Word.Part, [var tuple, Numeral i]) => tuple[(int)i.Value.Top],
            (Word.Call, [var f, var x]) => At(f, x),
            (Word.ForAll, [var p]) => !HasWitness(p, False),
            (Word.Exists, [var p]) => HasWitness(p, True),
            (Word.All, [var xs, var p]) => xs.Args.All(x => Holds(Call(p, x))),
            (Word.Any, [var xs, var p]) => xs.Args.Any(x => Holds(Call(p, x))),
            (Word.Reached, [var xs, var p, var item]) => xs.Args.Contains(item)
                && !xs.Args.TakeWhile(x => !x.Equals(item)).Any(x => Holds(Call(p, x))),
            (Word.Map, [var xs, var f]) => Listed(call, xs.Args.Select(x => At(f, x))),
            (Word.Filter, [var xs, var p]) => Listed(call, xs.Args.Where(x => Holds(Call(p, x)))),
            (Word.Sum, [var xs, var f]) => xs.Args.Aggregate(Whole(0, call), (sum, x) => Applied(sum + At(f, x))),
            (Word.Product, [var xs, var f]) => xs.Args.Aggregate(Whole(1, call), (all, x) => Applied(all * At(f, x))),
            (Word.Fold, [var xs, var start, var f]) => xs.Args.Aggregate(start, (value, x) => At(f, Tuple(value, x))),
            // Normal forms take a quotient for a product with an inverse, so only the inverse of 0 is free.
            (Word.Divide, [var a, Numeral { Value.Sign: 0 }]) => Applied(a * InverseOfZero),
            (Word.Power, [Numeral { Value.Sign: 0 }, Numeral { Value.Sign: < 0 } k]) when call.Sort == Sort.Rational =>
                Applied(Apply(Word.Power, InverseOfZero, -k.Value)),
            (Word.Joined, var args) when Holds(Definedness.OfCall(call)) => Holds(
                Less(0, Apply(Word.ShortestPaths, args))
            ),
            (Word.Joined, _) => Arbitrary(call),
            Application { Head: Word.HasValue } claim => Engine(Apply(claim.About, claim.Args)) is not null,
            _ when Signatures.Of(call.Head).Definition is { } definition => ValueOf(definition(call)),
            _ => _calls.TryGetValue(call, out var known) ? known : _calls[call] = Primitive(call) ?? Arbitrary(call),
        };
    }

    private Term InverseOfZero => Arbitrary((Term)1 / 0);

    private static Term Whole(int value, Term like) =>
        like.Sort == Sort.Eisenstein ? Signatures.InRing(value, 0) : new Numeral(value, like.Sort);

    private static Application Listed(Term like, IEnumerable<Term> items) =>
        Application.List(like.Sort.Parts[0], [.. items]);

    private static Term Primitive(Term call)
    {
        var answer = Answer.OfKernel(call, part => Refutation.IsUnbuilt(part) && !part.Equals(call));
        return answer is null ? Engine(call) : Known(answer, call);
    }

    // A graph, a group or a routing stands for itself.
    private static Term Engine(Term call)
    {
        var value = Known(Answer.OfEngine(TermGenerator.Observed(call)) ?? throw new OutOfReachException(), call);
        return value is null || call.Sort.IsData ? value : call;
    }

    private static Term Known(Answer answer, Term call) =>
        answer.IsReading ? answer.Value : throw new InvalidOperationException($"{call}: {answer}");

    private Term At(Term function, Term argument) => ValueOf(Call(function, argument));

    // The members may grow while they are tried.
    private bool HasWitness(Term property, Term wanted)
    {
        var members = Members(property.Sort.Parts[0]);
        for (var i = 0; i < members.Count; i++)
            if (At(property, members[i]).Equals(wanted))
                return true;
        return false;
    }

    // Equal arguments must give equal values, so only those that can be compared have a say.
    private Term Arbitrary(Term call)
    {
        // The engine cannot be given the total values of a function that has none somewhere.
        if (call.Head != Word.Item && call.Args.Any(arg => arg.Sort.Mentions(SortKind.Function)))
            throw new OutOfReachException();
        var data = call.Args.Where(arg => arg.Sort.IsData).Select(arg => unchecked((ulong)arg.GetHashCode()));
        var choice = data.Append((ulong)call.Head).Aggregate(seed, (mixed, hash) => SeededRandom.Mix(mixed ^ hash));
        return ValueOf(Constants.Of(call.Sort, new(choice)));
    }
}
