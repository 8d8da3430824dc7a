using Lotwise.Files.Writing;
using Lotwise.Web.App.Form;
using Lotwise.Web.Server;

namespace Lotwise.Web.App.Results;

/// <summary>A screen as the type that <c>views.js</c> calls View.</summary>
internal static class ViewReply
{
    public static Reply Of(Screen screen)
    {
        string? html = null;
        if (screen.Answer is not null)
        {
            html = Html.ForApp.Text<ScreenView>(new() { [nameof(ScreenView.Screen)] = screen });
        }

        return Reply.Json(json =>
        {
            json.WriteString("html", html);
            json.WriteString("headline", screen.Headline());
            json.WriteString("message", screen.Problem);
            json.WriteValue("nextPass", screen.NextPass);
            json.WriteObject("errors", screen.Errors);
            json.WriteObject("units", FormUnits.ByBox(screen.Form));
        });
    }
}
