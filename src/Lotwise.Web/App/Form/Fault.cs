using Lotwise.Model;

namespace Lotwise.Web.App.Form;

/// <summary>Something that is wrong with the form.</summary>
/// <param name="Diagnostic">What is the matter.</param>
/// <param name="Buyer">The number of the buyer whose boxes it is about.</param>
internal sealed record Fault(Diagnostic Diagnostic, int Buyer = BuyerBoxes.FirstBuyer);
