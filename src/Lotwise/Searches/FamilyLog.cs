namespace Lotwise.Searches;

/// <summary>
/// The families of plans that a search went through, in order, for the explanation of its result. A search may go
/// through very many, so the later ones are joined into one entry.
/// </summary>
internal sealed class FamilyLog
{
    /// <summary>How many families get an entry of their own.</summary>
    private const int MostSeparateFamilies = 200;

    private readonly List<PlanFamily> families = [];

    /// <summary>The place of the entry that takes in all later families, once there is one.</summary>
    private int? joinedEntry;

    public IReadOnlyList<PlanFamily> Families => families;

    public void Add(PlanFamily family)
    {
        // A tail holds all the remaining plans. It ends the proof, so it always has its own entry.
        if (family.IsTail)
        {
            families.Add(family);
            return;
        }

        if (joinedEntry is { } entry)
        {
            families[entry] = PlanFamily.Join([families[entry], family]);
            return;
        }

        if (families.Count >= MostSeparateFamilies)
        {
            joinedEntry = families.Count;
        }

        families.Add(family);
    }
}
