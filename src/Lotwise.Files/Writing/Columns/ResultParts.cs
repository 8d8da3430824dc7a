namespace Lotwise.Files.Writing;

/// <summary>The parts that a result may lack. A long table does not ask for the columns of those.</summary>
[Flags]
public enum ResultParts
{
    None = 0,
    Plan = 1,
    Emissions = 2,
    BindingLimits = 4,
}
