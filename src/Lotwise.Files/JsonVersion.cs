using System.Text.Json;
using Lotwise.Model;

namespace Lotwise.Files;

/// <summary>The version of the layout of JSON scenarios and results, which a file states as <c>format</c>.</summary>
public static class JsonVersion
{
    /// <summary>The version that is written, and the only one that is read.</summary>
    public const int Current = 1;

    /// <summary>Why a file with this value of <c>format</c> cannot be read, or null.</summary>
    internal static Diagnostic? Check(JsonElement format)
    {
        string stated = format.GetRawText();
        if (stated.Trim('"') is "1" or "1.0" or "null")
        {
            return null;
        }

        Phrase problem = $"format is {Words.Quote(stated)}, but this version reads format {Current}.";
        return new Diagnostic("unsupported-format", problem)
            .WithValue("format", stated)
            .WithValue("supported", Current)
            .WithRemedy($"Update Lotwise.");
    }
}
