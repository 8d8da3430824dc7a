using System.CommandLine.Parsing;
using System.Text;
using System.Text.RegularExpressions;
using Lotwise.Benchmarks;

namespace Lotwise.Tests.Cli;

/// <summary>
/// Keeps the manual true: runs the commands on its pages, and follows their links. The C# on those pages is run by
/// tests/check-packages.sh.
/// </summary>
public sealed partial class ManualTests : IDisposable
{
    /// <summary>In a block of output, this line stands for lines that the page leaves out.</summary>
    private const string Ellipsis = "...";

    /// <summary>An argument with one of these extensions names a file.</summary>
    private static readonly string[] FileExtensions = [".xlsx", ".csv", ".json", ".html", ".ics", ".sqlite"];

    private readonly Tool tool = new();

    /// <summary>Every page of the manual, as a path from the repository's root.</summary>
    public static TheoryData<string> Pages
    {
        get
        {
            string docs = Path.Combine(Cases.Root, "docs");
            var docsPages = Directory
                .GetFiles(docs, "*.md", SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(Cases.Root, path));
            return ["README.md", "cases/README.md", .. docsPages];
        }
    }

    public void Dispose() => tool.Dispose();

    /// <summary>A <c>text</c> block shows what the commands in the last <c>sh</c> block before it print.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void The_commands_of_a_page_run_and_print_what_it_shows(string page)
    {
        string markdown = File.ReadAllText(Path.Combine(Cases.Root, page));
        string printed = "";

        foreach (Match block in CodeBlock().Matches(markdown))
        {
            string language = block.Groups["language"].Value;
            string content = block.Groups["content"].Value;
            if (language == "sh")
            {
                printed = RunCommands(content);
            }
            else if (language == "text")
            {
                AssertWasPrinted(content, printed);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_links_of_a_page_lead_to_files_and_headings_that_exist(string page)
    {
        string path = Path.Combine(Cases.Root, page);
        string folder = Path.GetDirectoryName(path)!;

        foreach (Match link in LocalLink().Matches(File.ReadAllText(path)))
        {
            string file = link.Groups["file"].Value;
            string anchor = link.Groups["anchor"].Value;

            // A link without a file leads to a heading on its own page.
            string target = file == "" ? path : Path.Combine(folder, file);

            Assert.True(File.Exists(target), $"{link} leads to no file.");
            Assert.True(anchor == "" || HasHeading(target, anchor), $"{link} leads to no heading.");
        }
    }

    private static void AssertWasPrinted(string shown, string printed)
    {
        var shownLines = shown.Split('\n').Where(line => line.Trim() != Ellipsis);
        Assert.All(shownLines, line => Assert.Contains(line, printed, StringComparison.Ordinal));
    }

    private static bool HasHeading(string path, string anchor)
    {
        var headings = File.ReadLines(path).Where(line => line.StartsWith('#'));
        return headings.Any(heading => AnchorOf(heading) == anchor);
    }

    /// <summary>The anchor that GitHub gives a heading: lower case, hyphens for spaces, and no punctuation.</summary>
    private static string AnchorOf(string heading)
    {
        string title = heading.TrimStart('#', ' ');
        string hyphenated = title.ToLowerInvariant().Replace(' ', '-');
        return string.Concat(hyphenated.Where(character => char.IsLetterOrDigit(character) || character == '-'));
    }

    [GeneratedRegex(@"```(?<language>\w+)\n(?<content>.*?)\n```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    /// <summary>A call of the tool, up to any comment. It leaves out <c>serve</c>, which would never end.</summary>
    [GeneratedRegex("^(?:lotwise|dotnet run --project src/Lotwise.Cli --) (?!serve)(?<arguments>[^#]*)")]
    private static partial Regex ToolCommand();

    /// <summary>A Markdown link to a file or a heading in the repository.</summary>
    [GeneratedRegex(@"\]\((?!http)(?<file>[^)#]*)#?(?<anchor>[^)]*)\)")]
    private static partial Regex LocalLink();

    /// <summary>Runs the lines of a shell script that call the tool, and returns all that they print.</summary>
    private string RunCommands(string script)
    {
        // A backslash at the end of a line continues the command on the next.
        string[] lines = script.Replace("\\\n", "", StringComparison.Ordinal).Split('\n');

        var printed = new StringBuilder();
        foreach (string line in lines)
        {
            var command = ToolCommand().Match(line);
            if (command.Success)
            {
                printed.Append(RunTool(command.Groups["arguments"].Value));
            }
        }

        return printed.ToString();
    }

    private string RunTool(string commandLine)
    {
        string[] arguments = [.. CommandLineParser.SplitCommandLine(commandLine).Select(ResolvePath)];

        // Each page starts with a data folder that has no workspace.
        if (arguments[0] == "workspace")
        {
            arguments = [.. arguments, "--data", Path.Combine(tool.Folder.FullName, "data")];
        }

        var ran = Tool.Run(arguments);

        Assert.True(ran.Code == 0, $"lotwise {commandLine}: {ran}");
        return ran.Output;
    }

    /// <summary>
    /// A page's commands are written for the repository's root, so its example files are read from there. Any other
    /// file goes into the test's own folder, which keeps the repository clean.
    /// </summary>
    private string ResolvePath(string argument)
    {
        string inRepository = Path.Combine(Cases.Root, argument);
        if (argument.Contains('/', StringComparison.Ordinal) && File.Exists(inRepository))
        {
            return inRepository;
        }

        if (FileExtensions.Contains(Path.GetExtension(argument)))
        {
            return Path.Combine(tool.Folder.FullName, argument);
        }

        return argument;
    }
}
