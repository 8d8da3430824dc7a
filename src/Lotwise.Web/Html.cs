using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Lotwise.Web;

/// <summary>Renders a component to text, which encodes whatever users have typed.</summary>
internal static class Html
{
    private static readonly ServiceProvider Services = new ServiceCollection().BuildServiceProvider();

    public static void Write<TView>(Stream output, Dictionary<string, object?> parameters)
        where TView : IComponent
    {
        using var writer = new StreamWriter(output, leaveOpen: true);
        Write<TView>(writer, parameters);
    }

    public static string Text<TView>(Dictionary<string, object?> parameters)
        where TView : IComponent
    {
        using var writer = new StringWriter();
        Write<TView>(writer, parameters);
        return writer.ToString();
    }

    private static void Write<TView>(TextWriter writer, Dictionary<string, object?> parameters)
        where TView : IComponent
    {
        using var renderer = new HtmlRenderer(Services, NullLoggerFactory.Instance);

        // No component waits for anything, so this completes at once.
        renderer
            .Dispatcher.InvokeAsync(async () =>
                (await renderer.RenderComponentAsync<TView>(ParameterView.FromDictionary(parameters))).WriteHtmlTo(
                    writer
                )
            )
            .GetAwaiter()
            .GetResult();
    }
}
