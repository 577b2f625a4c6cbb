using Referee.Audit.Certifying;
using Referee.Cli.Arguments;
using Referee.Kernel;
using Referee.Language;
using Referee.Language.Evaluating;
using Referee.Language.Values;
using Referee.Solving;

namespace Referee.Cli.Commands;

/// <summary><c>referee eval</c>: the value of an expression, alone on standard output.</summary>
internal sealed class EvalCommand : Command
{
    private readonly Argument<string> _expression = new("EXPR")
    {
        Description = "An expression of the claim language, such as \"diameter(TL(49, 31, 30, 1))\"",
    };

    private readonly Option<string[]> _with = new("--with")
    {
        Description = "Use the definitions of a claims file or folder; may be repeated",
        HelpName = "FILE",
    };

    private readonly Option<string> _certificate = CheckedOption.File(
        "--certificate",
        "Write a certificate of the value, for 'referee verify'"
    );

    private readonly SolverOptions _solver;

    public EvalCommand(Terminal terminal)
        : base("eval", "Print the value of an expression")
    {
        Arguments.Add(_expression);
        Options.Add(_with);
        Options.Add(_certificate);
        _solver = new(this);
        SetAction(parsed => (int)Run(parsed, terminal));
    }

    private ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        var expression = Specification.ParseExpression(parsed.GetRequiredValue(_expression), parsed.GetValue(_with));
        var (path, solver) = (parsed.GetValue(_certificate), _solver.Settings(parsed));
        if (path is not null && new OutputFile(path, parsed.GetValue(_with) ?? []).IsStandardOutput)
            throw new InputException("error: standard output is for the value; name a file for the certificate");
        var value = Calculator.Evaluate(expression, new WorkBudget(Calculator.DefaultBudget), solver);
        if (value.Payload is Estimate)
        {
            terminal.Error.WriteLine($"undecided: the value is only known to be {value}");
            return ExitStatus.Inconclusive;
        }
        terminal.WriteLine($"{value}");
        try
        {
            if (path is not null)
                CertificateFile.Write(path, EvaluationCertificate.OfValue(expression, value, solver));
            return ExitStatus.Success;
        }
        catch (RejectedException obstacle)
        {
            terminal.Complain($"no certificate: the kernel cannot confirm the value: {obstacle.Message}");
            return ExitStatus.Inconclusive;
        }
    }
}
