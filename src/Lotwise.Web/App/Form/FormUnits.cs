using Lotwise.Files.Reading;
using Lotwise.Model;

namespace Lotwise.Web.App.Form;

/// <summary>The small print beside each number's box: what it counts, and how its text was understood.</summary>
internal static class FormUnits
{
    /// <summary>Each box's unit, such as "units per year" or "= 800 units per year", by the name of that box.</summary>
    public static Dictionary<string, string> ByBox(ScenarioForm form)
    {
        var labels = TimeUnitAndCurrency(form);
        Dictionary<string, string> units = [];
        foreach (var number in Fields.All.OfType<NumberField>())
        {
            units[number.Name] = AmountUnderstood(form, number) + number.UnitIn(labels);
        }

        foreach (int buyer in form.FurtherBuyers)
        {
            foreach (var number in Fields.PerBuyer)
            {
                units[BuyerBoxes.NameOf(number, buyer)] = number.UnitIn(labels);
            }
        }

        return units;
    }

    /// <summary>
    /// These two are read on their own, so that the units follow them even while another field is wrong.
    /// </summary>
    private static Scenario TimeUnitAndCurrency(ScenarioForm form) =>
        new()
        {
            TimeUnit = Fields.TimeUnit.Parse<TimeUnit>(form.Parameters[Fields.TimeUnit.Name] ?? "") ?? TimeUnit.Year,
            Currency = form.Parameters[Fields.Currency.Name],
        };

    /// <summary>The amount that a box's text stands for, such as "= 800 ". It is empty where that is plain.</summary>
    private static string AmountUnderstood(ScenarioForm form, NumberField number)
    {
        // With several buyers, the scenario gives their total or their average, which is not what the box holds.
        if (form.Scenario is not { } scenario || (number.IsPerBuyer && scenario.Buyers is not null))
        {
            return "";
        }

        if (!NeedsExplaining(form.Parameters[number.Name] ?? "") || number.Get(scenario) is not { } amount)
        {
            return "";
        }

        return $"= {Words.Rounded(amount)} ";
    }

    private static bool NeedsExplaining(string text)
    {
        var typed = NumberStyle.Usual.Read(text);

        // 1.200 may have been meant as 1200.
        bool looksLikeThousands = text is [not '0', .., '.', _, _, _];
        return typed.IsPercent || typed.Unit is not null || looksLikeThousands;
    }
}
