using Lotwise.Model;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>What the reader of any format of workbook is told.</summary>
/// <param name="Name">What to call the file in messages.</param>
/// <param name="Options">What the user said about it.</param>
/// <param name="Warn">Takes a warning.</param>
internal sealed record WorkbookSource(string Name, ReadOptions Options, Action<Diagnostic> Warn);
