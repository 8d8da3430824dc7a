using System.Globalization;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>A column of an imported file.</summary>
/// <param name="Header">Its header.</param>
/// <param name="Samples">Its first few values.</param>
/// <param name="Field">The field or column that it is known or guessed to be, or null.</param>
/// <param name="IsGuess">Whether that is only offered. It takes a map to apply it.</param>
public sealed record ImportColumn(string Header, string Samples, string? Field, bool IsGuess);
