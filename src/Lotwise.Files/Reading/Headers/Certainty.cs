namespace Lotwise.Files.Reading;

/// <summary>How surely a header stands for a field. Where two stand for the same one, the later value wins.</summary>
public enum Certainty
{
    /// <summary>The header is the field's symbol in another case, such as "HV" for hv.</summary>
    SymbolInOtherCase,

    /// <summary>The header is another name for the field, such as "Item description".</summary>
    Alias,

    /// <summary>The header names the field and a unit, such as "Demand (per month)".</summary>
    WithUnit,

    /// <summary>The header is the field's name or symbol.</summary>
    Exact,

    /// <summary>The user has said what the header means.</summary>
    Mapped,
}
