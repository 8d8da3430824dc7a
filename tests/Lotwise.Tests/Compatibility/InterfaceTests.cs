using System.CommandLine;
using Lotwise.Benchmarks;
using Lotwise.Cli.Commands;
using Lotwise.Cli.Options;
using Lotwise.Web.Api;
using Lotwise.Web.Api.OpenApi;

namespace Lotwise.Tests.Compatibility;

/// <summary>
/// The commands and routes that have been released, with a line for each promise. Add a line for what is new, and never
/// change or remove one.
/// </summary>
public class InterfaceTests
{
    [Fact]
    public void The_commands_are_as_recorded() => AssertRecorded("commands.txt", Commands());

    [Fact]
    public void The_routes_are_as_recorded() => AssertRecorded("api.txt", Routes());

    private static IEnumerable<string> Commands() => ToolCommands.Names.Select(ToolCommands.Create).SelectMany(LinesOf);

    private static List<string> Routes() => OpenApiLines.Of(OpenApiDocument.Create(ApiRoutes.All, "http://127.0.0.1"));

    private static void AssertRecorded(string file, IEnumerable<string> present)
    {
        string[] recorded = File.ReadAllLines(
            Path.Combine(Cases.Root, "tests/Lotwise.Tests/Compatibility/interface", file)
        );
        string[] lost = [.. recorded.Except(present)];
        string[] added = [.. present.Except(recorded)];

        string ofLost = $"Released, and must stay:\n{string.Join('\n', lost)}";
        string ofAdded = $"New, and to be added to {file}:\n{string.Join('\n', added)}";
        Assert.True(lost.Length + added.Length == 0, $"{ofLost}\n{ofAdded}");
    }

    private static IEnumerable<string> LinesOf(Command command)
    {
        var arguments = command.Arguments.Select(argument => argument.Name);
        string[] uses = [.. arguments, .. command.Options.SelectMany(UsesOf)];
        string name = command.FullName();
        return [name, .. uses.Select(use => $"{name} {use}"), .. command.Subcommands.SelectMany(LinesOf)];
    }

    /// <summary>Each spelling of an option, with each of the choices that its help lists.</summary>
    private static IEnumerable<string> UsesOf(Option option)
    {
        foreach (string spelling in option.Aliases.Prepend(option.Name))
        {
            foreach (string value in (option.HelpName ?? "").Split('|'))
            {
                yield return $"{spelling} {value}".TrimEnd();
            }
        }
    }
}
