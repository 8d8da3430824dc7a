using System.Globalization;
using Lotwise.Files.Reading;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.WhatIfs;

/// <summary>The number in a cell, and the unit that follows it.</summary>
/// <param name="Value">The number.</param>
/// <param name="Unit">All that follows it, such as "/week" or " days". It may be empty.</param>
internal sealed record CellAmount(double Value, string Unit)
{
    /// <summary>Enough digits for any quantity, and too few for the noise of rounding.</summary>
    private const string CleanDigits = "G12";

    /// <summary>The amount in a text, or null if it is blank or cannot be read.</summary>
    public static CellAmount? Read(string text)
    {
        if (text == "" || NumberStyle.Usual.Read(text) is not { Problem: null } typed || !double.IsFinite(typed.Value))
        {
            return null;
        }

        string percent = typed.IsPercent ? "%" : "";
        string space = typed.Unit is null or ['/', ..] ? "" : " ";
        return new(typed.Value, percent + space + typed.Unit);
    }

    public override string ToString()
    {
        var culture = CultureInfo.InvariantCulture;
        return CellText.Of(double.Parse(Value.ToString(CleanDigits, culture), culture)) + Unit;
    }
}
