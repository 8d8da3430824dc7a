using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Wraps a message that is a plain string.</summary>
internal static class PlainText
{
    public static Diagnostic? Of(string? text) => text is null ? null : Legacy.Of(text)[0];

    public static void Say(this Action<Diagnostic> warn, string text) => warn(Of(text)!);

    public static Remark Remark(Field? field, string text, bool isWarning = false) =>
        new(field is null ? Of(text)! : Of(text)!.About(field), isWarning);

    extension(Remark remark)
    {
        public Field? Field => remark.Diagnostic.Fields is [var first, ..] ? first : null;
        public string Text => remark.Diagnostic.Message;
    }
}
