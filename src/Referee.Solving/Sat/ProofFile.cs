using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Referee.Kernel;

namespace Referee.Solving.Sat;

public enum ProofFormat
{
    Lrat,
    Drat,
}

/// <summary>Formulas and refutations on disk. A proof's format is told from its content; only the kernel accepts it.</summary>
public static partial class ProofFile
{
    /// <exception cref="InputException">The file cannot be read, or is not DIMACS.</exception>
    public static Formula ReadFormula(string path)
    {
        try
        {
            return Formula.Read(TextFile.Read(path, Limits.SatFileBytes, Encoding.Latin1));
        }
        catch (RejectedException rejection)
        {
            var parts = rejection.Message["line ".Length..].Split(": ", 2);
            throw InputException.At(path, long.Parse(parts[0], CultureInfo.InvariantCulture), parts[1]);
        }
    }

    /// <summary>The format in which the file refutes the formula.</summary>
    /// <exception cref="RejectedException">It does not; the reason is that of its likeliest format.</exception>
    /// <exception cref="InputException">The file cannot be read, or is past the limit of size.</exception>
    public static ProofFormat Check(Formula formula, string path, WorkBudget budget)
    {
        var bytes = TextFile.ReadBytes(path, Limits.SatFileBytes);
        var text = BinaryProof.Is(bytes) ? null : Decoded(path, bytes);
        // Read as DRAT, a faulty LRAT proof of an easy formula could pass, so that reading needs DRAT's layout.
        var fitsDrat = text is null ? BinaryProof.Fits(bytes, ProofFormat.Drat) : !LratLine().IsMatch(text);
        RejectedException? first = null;
        foreach (var format in fitsDrat ? [ProofFormat.Drat, ProofFormat.Lrat] : new[] { ProofFormat.Lrat })
            try
            {
                var proof = text ?? BinaryProof.ToText(bytes, format);
                Lrat.Check(formula, format == ProofFormat.Drat ? Drat.Elaborate(formula, proof, budget) : proof);
                return format;
            }
            catch (RejectedException rejection)
            {
                var reason = text is null ? $"step{rejection.Message["line".Length..]}" : rejection.Message;
                first ??= new($"as {format.ToString().ToUpperInvariant()}, {reason}");
            }
        throw first!;
    }

    private static string Decoded(string path, byte[] bytes)
    {
        try
        {
            return TextFile.Decode(path, bytes, Encoding.Latin1);
        }
        catch (InputException)
        {
            throw new RejectedException("this is neither a text nor a binary proof");
        }
    }

    // A line that starts with a number, and has a 'd' next or a number after a 0.
    [GeneratedRegex(
        @"^[ \t]*[0-9]+[ \t]+(d|(-?[0-9]+[ \t]+)*0[ \t]+[-0-9])",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture
    )]
    private static partial Regex LratLine();
}
