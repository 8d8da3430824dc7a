using Lotwise.Model;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>The reasons to turn a request away before its work starts.</summary>
internal static class Refusals
{
    public static ProblemException TooLarge(int mostBytes)
    {
        string megabytes = Words.Rounded((double)mostBytes / RequestLimits.Megabyte);
        Phrase problem = $"The request is larger than {megabytes} MB, which is the limit.";
        var diagnostic = new Diagnostic("request-too-large", problem)
            .WithValue("limit", mostBytes)
            .WithRemedy($"Split it, or use the command line.");
        return new ProblemException(StatusCodes.Status413PayloadTooLarge, diagnostic);
    }

    public static ProblemException Busy()
    {
        Phrase problem = $"The server is busy with other large requests.";
        var diagnostic = new Diagnostic("server-busy", problem).WithRemedy($"Try again in a moment.");
        return new ProblemException(StatusCodes.Status429TooManyRequests, diagnostic);
    }
}
