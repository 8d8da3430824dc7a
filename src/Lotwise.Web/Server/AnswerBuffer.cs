using Lotwise.Model;
using Microsoft.AspNetCore.Http;

namespace Lotwise.Web.Server;

/// <summary>Holds an answer in memory, and refuses the request once the answer grows past its limit.</summary>
internal sealed class AnswerBuffer : MemoryStream
{
    /// <summary>What has been written.</summary>
    public ReadOnlyMemory<byte> Written => GetBuffer().AsMemory(0, (int)Length);

    /// <summary>In a class that is derived from a memory stream, the other overloads end in this one.</summary>
    public override void Write(byte[] buffer, int offset, int count)
    {
        if (Length + count > RequestLimits.AnswerBytes)
        {
            throw new ProblemException(StatusCodes.Status413PayloadTooLarge, TooLarge());
        }

        base.Write(buffer, offset, count);
    }

    private static Diagnostic TooLarge()
    {
        string megabytes = Words.Count(RequestLimits.AnswerBytes / RequestLimits.Megabyte);
        return new Diagnostic(
            "answer-too-large",
            $"The answer would be larger than {megabytes} MB, which is the limit."
        )
            .WithValue("limit", RequestLimits.AnswerBytes)
            .WithRemedy($"Send fewer items, or use the command line.");
    }
}
