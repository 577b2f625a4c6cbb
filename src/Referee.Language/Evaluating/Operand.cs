using System.Runtime.CompilerServices;
using Referee.Language.Checking;

namespace Referee.Language.Evaluating;

/// <summary>An argument of compiled code. Most are a variable or a constant, which are read without a call.</summary>
internal readonly struct Operand
{
    private readonly Code? _code;
    private readonly int _slot;
    private readonly Value _constant;

    public Operand(Term term, Compiler compiler) =>
        (_code, _slot, _constant) = term switch
        {
            Term.Constant constant => (null, -1, constant.Value),
            Term.Variable { IsEstimate: false } variable => (null, variable.Local.Slot, default),
            _ => (compiler.Compile(term), -1, default(Value)),
        };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value In(Evaluation evaluation) =>
        _code is { } code ? code(evaluation)
        : _slot >= 0 ? evaluation.Slots[_slot]
        : _constant;
}
