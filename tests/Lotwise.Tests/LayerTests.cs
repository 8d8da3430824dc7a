using System.Reflection;
using System.Runtime.CompilerServices;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Lotwise.Benchmarks;
using Assembly = System.Reflection.Assembly;

namespace Lotwise.Tests;

/// <summary>Guards the layers of docs/architecture.md. Between projects, the compiler does that.</summary>
public class LayerTests
{
    /// <summary>The library's folders. Each may use those before it.</summary>
    private static readonly List<string> Layers = ["Numerics", "Model", "Replay", "Searches", "Planning", "Studies"];

    private static readonly Assembly Library = typeof(Planner).Assembly;
    private static readonly Assembly FilesProject = Assembly.Load("Lotwise.Files");
    private static readonly Architecture Code = new ArchLoader().LoadAssemblies(Library, FilesProject).Build();

    /// <summary>The released types lie in the namespace Lotwise whatever their layer, so their file tells it.</summary>
    private static readonly ILookup<string, string> LayersByFileName = Layers
        .SelectMany(SourceFilesOf, (layer, path) => new { Name = Path.GetFileNameWithoutExtension(path), layer })
        .ToLookup(file => file.Name, file => file.layer);

    [Fact]
    public void A_layer_uses_only_those_before_it()
    {
        var uses = UsesWithin(Library);
        var upwards = uses.Where(use => Layers.IndexOf(LayerOf(use.Used)) > Layers.IndexOf(LayerOf(use.User)));

        Assert.Contains(uses, use => LayerOf(use.User) == "Planning" && LayerOf(use.Used) == "Searches");
        AssertNone(upwards);
    }

    [Fact]
    public void The_searches_do_not_use_the_replay_that_checks_them()
    {
        var bySearches = UsesWithin(Library).Where(use => LayerOf(use.User) == "Searches").ToList();

        Assert.NotEmpty(bySearches);
        AssertNone(bySearches.Where(use => LayerOf(use.Used) == "Replay"));
    }

    [Fact]
    public void Reading_does_not_use_writing()
    {
        var byReaders = UsesWithin(FilesProject).Where(use => IsIn(use.User, "Lotwise.Files.Reading")).ToList();

        Assert.NotEmpty(byReaders);
        AssertNone(byReaders.Where(use => IsIn(use.Used, "Lotwise.Files.Writing")));
    }

    [Theory]
    [InlineData("Lotwise")]
    [InlineData("Lotwise.Files")]
    [InlineData("Lotwise.Jobs")]
    [InlineData("Lotwise.Workspaces")]
    [InlineData("Lotwise.Web")]
    public void Internals_are_open_only_to_tests_and_benchmarks(string project)
    {
        var grants = Assembly.Load(project).GetCustomAttributes<InternalsVisibleToAttribute>();
        var friends = grants.Select(grant => grant.AssemblyName);

        Assert.Empty(friends.Except(["Lotwise.Tests", "Lotwise.BrowserTests", "Lotwise.Benchmarks"]));
    }

    private static void AssertNone(IEnumerable<Use> forbidden)
    {
        string list = string.Join('\n', forbidden.Distinct());
        Assert.True(list.Length == 0, list);
    }

    private static IEnumerable<string> SourceFilesOf(string layer) =>
        Directory.EnumerateFiles(Path.Combine(Cases.Root, "src/Lotwise", layer), "*.cs", SearchOption.AllDirectories);

    private static List<Use> UsesWithin(Assembly project)
    {
        var types = Code.Types.Where(type => type.Assembly.Name == project.GetName().Name && IsIn(type, "Lotwise"));
        var ours = types.ToHashSet();
        return
        [
            .. from user in ours
            from dependency in user.Dependencies
            where ours.Contains(dependency.Target)
            select new Use(user, dependency.Target),
        ];
    }

    private static bool IsIn(IType type, string space) =>
        type.Namespace.FullName.StartsWith(space, StringComparison.Ordinal);

    private static string LayerOf(IType type)
    {
        // A full name reads Lotwise.Layer.Type or Lotwise.Type, with any nested type after a plus.
        string afterLotwise = type.FullName.Split('.', '+')[1];
        if (Layers.Contains(afterLotwise))
        {
            return afterLotwise;
        }

        var layers = LayersByFileName[afterLotwise].ToList();
        Assert.True(layers.Count == 1, $"{type.FullName} needs a file of its own name in one layer.");
        return layers[0];
    }

    private sealed record Use(IType User, IType Used)
    {
        public override string ToString() => $"{User.FullName} uses {Used.FullName}";
    }
}
