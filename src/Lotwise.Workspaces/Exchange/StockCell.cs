using System.Globalization;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Cleaning;
using Lotwise.Model;
using Lotwise.Workspaces.Data;

namespace Lotwise.Workspaces.Exchange;

/// <summary>A cell of the items that holds a stock on hand.</summary>
public sealed record StockCell(int RowId, string Column);
