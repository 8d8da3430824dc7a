using System.CommandLine;
using Lotwise.Cli.Options;
using Lotwise.Cli.Output;
using Lotwise.Files.Writing;

namespace Lotwise.Cli.Commands;

/// <summary><c>lotwise template</c> writes a file for the user to fill in.</summary>
internal sealed class TemplateCommand : ToolCommand
{
    private readonly OutputOptions output;
    private readonly Option<bool> force;

    public TemplateCommand()
        : base("template", "Writes a file to start from, with help for every field, or the JSON Schema of a scenario.")
    {
        output = new OutputOptions(this, "csv", "tsv", "xlsx", "json", "schema");
        force = this.AddFlag("--force", "Replaces a file that exists.");
    }

    public override int Run(Invocation invocation)
    {
        // A file of that name is likely to be the template that was filled in last time.
        string? path = output.GetPath(invocation);
        if (!invocation.Get(force) && FilePaths.HasContent(path))
        {
            throw UsageError.Of(
                "output-exists",
                $"{path} exists.",
                $"Choose another name, or add --force to replace it."
            );
        }

        Write(invocation, output.GetFormat(invocation));
        return ExitCode.AllPlanned;
    }

    private void Write(Invocation invocation, string format)
    {
        switch (format)
        {
            case "xlsx":
                output.WriteBytes(invocation, Template.WriteWorkbook);
                break;
            case "json":
                output.WriteText(invocation, text => Json.Write(text, Template.WriteJson));
                break;
            case "schema":
                var schema = ScenarioSchema.Document();
                output.WriteText(invocation, text => Json.Write(text, json => schema.WriteTo(json)));
                break;
            default:
                output.WriteText(invocation, text => Template.WriteTable(text, OutputOptions.DelimiterOf(format)));
                break;
        }
    }
}
