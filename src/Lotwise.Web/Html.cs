using Lotwise.Web.App;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace Lotwise.Web;

/// <summary>Renders a view to text, in some reader's vocabulary. Razor encodes whatever users have typed.</summary>
internal sealed class Html
{
    private readonly ServiceProvider services;

    private Html(Vocabulary vocabulary) =>
        services = new ServiceCollection().AddSingleton(vocabulary).BuildServiceProvider();

    /// <summary>For the pages that a command or a route of the API writes.</summary>
    public static Html ForDocuments { get; } = new(new Vocabulary());

    /// <summary>For the app's screens.</summary>
    public static Html ForApp { get; } = new(PlannerVocabulary.Instance);

    public void Write<TView>(Stream output, Dictionary<string, object?> parameters)
        where TView : IComponent
    {
        using var writer = new StreamWriter(output, leaveOpen: true);
        Write<TView>(writer, parameters);
    }

    public string Text<TView>(Dictionary<string, object?> parameters)
        where TView : IComponent
    {
        using var writer = new StringWriter();
        Write<TView>(writer, parameters);
        return writer.ToString();
    }

    private void Write<TView>(TextWriter writer, Dictionary<string, object?> parameters)
        where TView : IComponent
    {
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var rendering = renderer.Dispatcher.InvokeAsync(async () =>
        {
            var view = await renderer.RenderComponentAsync<TView>(ParameterView.FromDictionary(parameters));
            view.WriteHtmlTo(writer);
        });

        // No view waits for anything, so this has completed already.
        rendering.GetAwaiter().GetResult();
    }
}
