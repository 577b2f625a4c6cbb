using System.Text;
using Referee.Kernel;

namespace Referee.Solving.Sat;

/// <summary>
/// Rewrites a binary proof as text, one step to a line. A step is the byte 'a' or 'd' and lists that end in 0; the
/// number n is 2|n|, plus 1 if negative, in groups of seven bits from the lowest.
/// </summary>
internal static class BinaryProof
{
    // No text starts with 'a'. One in UTF-16 may start with 'd' and a zero byte, but a blank comes next.
    public static bool Is(byte[] bytes) =>
        bytes is [(byte)'a' or (byte)'d', ..] and not [(byte)'d', 0, (byte)' ' or (byte)'\t', 0, ..]
        && bytes.Contains((byte)0);

    /// <summary>Whether every step has the lists of that format. The last may be cut short.</summary>
    public static bool Fits(byte[] bytes, ProofFormat format)
    {
        var lists = 0;
        foreach (var next in bytes)
        {
            if (lists == 0 && (lists = Lists(next, format)) == 0)
                return false;
            lists -= next == 0 ? 1 : 0;
        }
        return true;
    }

    /// <param name="hasUnsignedIds">Whether the id of a new clause is n itself, as CaDiCaL wrote LRAT before 1.9.</param>
    /// <exception cref="RejectedException">The bytes are not in that format.</exception>
    public static string ToText(byte[] bytes, ProofFormat format, bool hasUnsignedIds = false)
    {
        var (text, at, line) = (new StringBuilder(), 0, 1);
        for (; at < bytes.Length; line++, text.Append('\n'))
        {
            var kind = bytes[at++];
            if (kind == 'd')
                text.Append(format == ProofFormat.Lrat ? "0 d " : "d ");
            if (Lists(kind, format) == 0)
                throw Failure("a binary step must start with 'a' or 'd'");
            if (kind == 'a' && hasUnsignedIds)
                text.Append(Code()).Append(' ');
            for (var lists = Lists(kind, format); lists > 0; )
            {
                var code = Code();
                var number = code % 2 == 0 ? code / 2 : -(code / 2);
                text.Append(number).Append(' ');
                lists -= number == 0 ? 1 : 0;
            }
        }
        return text.ToString();

        long Code()
        {
            var code = 0L;
            for (var shift = 0; shift < 56; shift += 7)
            {
                var next = at < bytes.Length ? bytes[at++] : throw Failure("the file is truncated");
                code |= (long)(next & 0x7F) << shift;
                if (next < 0x80)
                    return code;
            }
            throw Failure("a number is too large");
        }

        RejectedException Failure(string cause) => new($"line {line}: {cause}");
    }

    private static int Lists(byte kind, ProofFormat format) =>
        kind == 'a' && format == ProofFormat.Lrat ? 2
        : kind is (byte)'a' or (byte)'d' ? 1
        : 0;
}
