using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Lotwise.Benchmarks;

namespace Lotwise.Tests.Cli;

/// <summary>Runs the commands in the README and the docs. tests/check-packages.sh runs their C#.</summary>
public sealed partial class ManualTests : IDisposable
{
    private readonly Tool tool = new();

    public static TheoryData<string> Pages =>
        [
            "README.md",
            "cases/README.md",
            .. Directory
                .GetFiles(Path.Combine(Cases.Root, "docs"), "*.md")
                .Select(page => "docs/" + Path.GetFileName(page)),
        ];

    public void Dispose() => tool.Dispose();

    /// <summary>A block of text shows what the commands before it print. A line of dots stands for more.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Its_commands_run_and_print_what_it_shows_and_its_links_lead_somewhere(string page)
    {
        string path = Path.Combine(Cases.Root, page),
            text = File.ReadAllText(path),
            printed = "";
        foreach (Match block in Block().Matches(text))
        {
            string[] lines = block.Groups[2].Value.Replace("\\\n", "", StringComparison.Ordinal).Split('\n');
            printed =
                block.Groups[1].Value == "sh"
                    ? string.Concat(
                        lines.Select(line => Command().Match(line)).Where(command => command.Success).Select(Run)
                    )
                    : printed;
            Assert.All(block.Groups[1].Value == "text" ? lines.Where(line => line.Trim() != "...") : [], line =>
                Assert.Contains(line, printed, StringComparison.Ordinal)
            );
        }

        foreach (Match link in Link().Matches(text))
        {
            string target =
                link.Groups[1].Value == "" ? path : Path.Combine(Path.GetDirectoryName(path)!, link.Groups[1].Value);
            Assert.True(
                File.Exists(target)
                    && (
                        link.Groups[2].Value == ""
                        || File.ReadLines(target)
                            .Any(line => line.StartsWith('#') && Anchor(line) == link.Groups[2].Value)
                    ),
                $"{link} leads nowhere."
            );
        }
    }

    private static string Anchor(string heading) =>
        string.Concat(
            heading
                .TrimStart('#', ' ')
                .ToLowerInvariant()
                .Replace(' ', '-')
                .Where(letter => char.IsLetterOrDigit(letter) || letter == '-')
        );

    [GeneratedRegex("```(\\w+)\n(.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex("^(?:lotwise|dotnet run --project src/Lotwise.Cli --) (?!serve)([^#]*)")]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!http)([^)#]*)#?([^)]*)\)")]
    private static partial Regex Link();

    private string Run(Match command)
    {
        var ran = Tool.Run([
            .. CommandLineParser
                .SplitCommandLine(command.Groups[1].Value)
                .Select(word =>
                    word.Contains('/', StringComparison.Ordinal) && File.Exists(Path.Combine(Cases.Root, word))
                        ? Path.Combine(Cases.Root, word)
                    : Path.GetExtension(word) is ".xlsx" or ".csv" or ".json" or ".html" or ".ics"
                        ? Path.Combine(tool.Folder.FullName, word)
                    : word
                ),
        ]);
        Assert.True(ran.Code == 0, $"{command}: {ran}");
        return ran.Output;
    }
}
