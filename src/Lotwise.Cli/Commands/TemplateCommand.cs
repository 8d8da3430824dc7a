using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Files.Writing;

namespace Lotwise.Cli.Commands;

internal sealed class TemplateCommand : ToolCommand
{
    private readonly OutputOptions output;
    private readonly Option<bool> force;

    public TemplateCommand()
        : base("template", "Writes a file to start from, with help for every field, or the JSON Schema of a scenario.")
    {
        output = new(this, "csv", "tsv", "xlsx", "json", "schema");
        force = this.Flag("--force", "Replaces a file that exists.");
    }

    public override int Run(Call call)
    {
        // The file of that name is likely to be the template that was filled in last time.
        string? path = output.Path(call);
        Call.Refuse(
            !call.Get(force) && File.Exists(path) && new FileInfo(path).Length > 0,
            $"{path} exists. Choose another name, or add --force to replace it."
        );
        string format = output.Format(call);
        if (format == "xlsx")
        {
            output.WriteBytes(call, Template.WriteWorkbook);
        }
        else if (format is "csv" or "tsv")
        {
            output.WriteText(call, text => Template.WriteTable(text, format == "csv" ? ',' : '\t'));
        }
        else
        {
            output.WriteText(call, text =>
                Json.Write(
                    text,
                    format == "json" ? Template.WriteJson : json => ScenarioSchema.Document().WriteTo(json)
                )
            );
        }

        return ExitCode.AllPlanned;
    }
}
