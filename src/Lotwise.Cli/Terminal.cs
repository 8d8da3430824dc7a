using System.Text;
using Lotwise.Cli.Output;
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
    private const string OutputName = "to standard output";

    private Stream? error;

    /// <summary>Tells whether Enter has been pressed since it was last asked. It does not wait.</summary>
    public Func<bool> TakeEnter { get; init; } = Keyboard.TakeEnter;

    /// <summary>How long the command gets to end by itself after Ctrl+C.</summary>
    public TimeSpan GracePeriod { get; set; } = UsualGracePeriod;

    /// <summary>Enough to finish a row of the output.</summary>
    public static TimeSpan UsualGracePeriod => TimeSpan.FromSeconds(1);

    /// <summary>Whether something could not be written to standard error.</summary>
    public bool HasLostMessages { get; private set; }

    /// <summary>The streams of this process.</summary>
    public static Terminal OfProcess() =>
        new(
            Console.OpenStandardInput,
            OpenStandardOutput,
            OpenStandardError,
            InputIsTyped: !Console.IsInputRedirected,
            OutputIsShown: !Console.IsOutputRedirected,
            ErrorIsShown: !Console.IsErrorRedirected
        );

    /// <summary>Opens standard output, so that a failure to write ends the command with a clear message.</summary>
    public Stream OpenResults()
    {
        try
        {
            return new NamedOutput(OpenOutput(), OutputName);
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            throw WriteFailure.Of(OutputName, failure);
        }
    }

    /// <summary>Writes a line to standard error.</summary>
    public void Say(string message) => Show(Display.Safe(message) + "\n");

    /// <summary>
    /// Writes text to standard error as it is, control characters included. If that fails, the run goes on, since its
    /// results go elsewhere.
    /// </summary>
    public void Show(string text)
    {
        try
        {
            error ??= OpenError();
            error.Write(Encoding.UTF8.GetBytes(text));
        }
        catch (Exception failure) when (WriteFailure.Is(failure))
        {
            HasLostMessages = true;
        }
    }

    private static Stream OpenStandardError()
    {
        StandardHandles.RequireOpen(StandardHandles.Error);
        return Console.OpenStandardError();
    }

    private static Stream OpenStandardOutput()
    {
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = new UTF8Encoding(false);
        }
        else if (Console.IsOutputRedirected)
        {
            StandardHandles.RequireOpen(StandardHandles.Output);

            // The console's own stream ignores a closed pipe, and the run would go on for nobody.
            var handle = new SafeFileHandle(StandardHandles.Output, ownsHandle: false);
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
