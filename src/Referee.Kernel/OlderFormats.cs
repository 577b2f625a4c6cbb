namespace Referee.Kernel;

/// <summary>
/// The kernel reads only typed terms. A certificate of format 1 is first rewritten by a translator outside it, if that
/// is installed beside the kernel. The translator is not trusted: what it writes is checked like any other certificate,
/// and the theorem states the claim that was checked.
/// </summary>
internal static class OlderFormats
{
    private const string Translator = "Referee.Audit.Certifying.Format1.Translator, Referee.Audit";

    public static byte[] Translate(JsonElement certificate)
    {
        var translate = Type.GetType(Translator)?.GetMethod("Translate")?.CreateDelegate<Func<JsonElement, byte[]>>();
        return translate?.Invoke(certificate)
            ?? throw new RejectedException("format 1 needs Referee.Audit to translate it");
    }
}
