using System.Text;
using Lotwise.Files.Writing;
using Microsoft.Win32.SafeHandles;

namespace Lotwise.Cli;

/// <summary>The standard streams. They are opened on first use, which keeps start-up short.</summary>
/// <param name="OpenInput">Opens standard input.</param>
/// <param name="OpenOutput">Opens standard output.</param>
/// <param name="OpenError">Opens standard error.</param>
/// <param name="InputIsTyped">Whether standard input is a keyboard.</param>
/// <param name="OutputIsShown">Whether standard output is a screen.</param>
/// <param name="ErrorIsShown">Whether standard error is a screen.</param>
internal sealed record Terminal(
    Func<Stream> OpenInput,
    Func<Stream> OpenOutput,
    Func<Stream> OpenError,
    bool InputIsTyped = false,
    bool OutputIsShown = false,
    bool ErrorIsShown = false
)
{
    private const int StandardOutputHandle = 1;

    private Stream? error;

    /// <summary>Tells whether Enter has been pressed since it was last asked. It does not wait.</summary>
    public Func<bool> TakeEnter { get; init; } = Keyboard.TakeEnter;

    /// <summary>The streams of this process.</summary>
    public static Terminal OfProcess() =>
        new(
            Console.OpenStandardInput,
            OpenStandardOutput,
            Console.OpenStandardError,
            InputIsTyped: !Console.IsInputRedirected,
            OutputIsShown: !Console.IsOutputRedirected,
            ErrorIsShown: !Console.IsErrorRedirected
        );

    /// <summary>Writes a line to standard error.</summary>
    public void Say(string message) => Show(Display.Safe(message) + "\n");

    /// <summary>Writes text to standard error as it is, control characters included.</summary>
    public void Show(string text)
    {
        error ??= OpenError();
        error.Write(Encoding.UTF8.GetBytes(text));
    }

    private static Stream OpenStandardOutput()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new UTF8Encoding(false);
        }
        else if (Console.IsOutputRedirected)
        {
            // The console's own stream ignores a closed pipe, and the run would go on for nobody.
            var handle = new SafeFileHandle(StandardOutputHandle, ownsHandle: false);
            var pipe = new FileStream(handle, FileAccess.Write, bufferSize: 0);
            if (!pipe.CanSeek)
            {
                return pipe;
            }

            pipe.Dispose();
        }

        return Console.OpenStandardOutput();
    }
}
