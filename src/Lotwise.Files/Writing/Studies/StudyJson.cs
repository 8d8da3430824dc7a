namespace Lotwise.Files.Writing.Studies;

/// <summary>Writes a study as JSON.</summary>
/// <param name="study">The kind of study.</param>
/// <param name="isList">Whether to write a list. If not, there must be one item that gives one object.</param>
public sealed class StudyJson(StudyFormat study, bool isList) : IResultFormat
{
    public void Begin(TextBuffer output) => output.Write(isList ? "[" : "");

    public void Write(TextBuffer output, in Outcome outcome)
    {
        bool isFirst = outcome.Index == 0;
        foreach (var writeFields in study.Objects(outcome))
        {
            if (isList)
            {
                output.Write(isFirst ? "\n" : ",\n");
            }

            isFirst = false;
            using var json = Json.To(output);
            json.WriteStartObject();
            writeFields(json);
            json.WriteEndObject();
        }
    }

    public void Finish(TextBuffer output, Tally tally) => output.Line(isList ? "\n]" : "");
}
