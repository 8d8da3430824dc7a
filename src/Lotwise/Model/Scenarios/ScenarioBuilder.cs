namespace Lotwise.Model;

/// <summary>
/// Makes a scenario field by field, as a reader of files or forms does. Unlike <c>with</c>, it does not copy the
/// scenario for each value.
/// </summary>
public sealed class ScenarioBuilder
{
    private Scenario scenario = new();

    /// <summary>Whether someone else has seen the scenario, so that it must not change any more.</summary>
    private bool isHandedOut;

    /// <summary>The unit of time so far.</summary>
    public TimeUnit TimeUnit => scenario.TimeUnit;

    /// <summary>A number that has been set so far, or null. Unlike <see cref="Build"/>, it leads to no copy.</summary>
    public double? Get(NumberField field) => field.Get(scenario);

    /// <summary>Sets a number.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The field does not allow the value.</exception>
    public void Set(NumberField field, double value) => field.Fill(Changeable(), value);

    /// <summary>Sets a list.</summary>
    public void Set<T>(ListField<T> field, IReadOnlyList<T> values) => field.Fill(Changeable(), values);

    /// <summary>Sets a field from its text.</summary>
    /// <returns>False if the text is not what the field accepts. The field is then not given.</returns>
    public bool TrySet(TextField field, string text) => field.TryFill(Changeable(), text);

    /// <summary>The scenario with the values so far. Later values leave it as it is.</summary>
    public Scenario Build()
    {
        isHandedOut = true;
        return scenario;
    }

    private Scenario Changeable()
    {
        if (isHandedOut)
        {
            scenario = scenario with { };
            isHandedOut = false;
        }

        return scenario;
    }
}
