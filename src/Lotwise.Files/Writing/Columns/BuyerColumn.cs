using Lotwise.Files.Writing.Tables;

namespace Lotwise.Files.Writing;

/// <summary>A figure that each of several buyers has.</summary>
/// <param name="Name">Its key in JSON.</param>
/// <param name="Look">How a workbook shows it.</param>
/// <param name="Of">Reads it from a buyer's part of a result.</param>
public sealed record BuyerColumn(string Name, Look Look, Func<BuyerShare, double> Of);
