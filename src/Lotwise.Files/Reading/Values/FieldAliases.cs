using Lotwise.Model;

namespace Lotwise.Files.Reading;

/// <summary>Other names under which exports have a field. Each can mean only that field.</summary>
internal static class FieldAliases
{
    /// <summary>The field that a header is another name for, in any case and with any spacing, or null.</summary>
    public static Field? Find(string header) =>
        FieldNames.Key(header) switch
        {
            "desc" or "descr" or "itemdesc" or "itemdescription" or "partdescription" => Fields.Description,
            "productdescription" or "articledescription" or "skudescription" => Fields.Description,
            "minimumbuyerstock" or "buyerminstock" or "buyerminimumstock" => Fields.MinBuyerStock,
            "deliveryday" or "deliveryweekdays" or "receivingdays" => Fields.DeliveryDays,
            "buyerholiday" or "buyerclosures" or "customerholidays" or "customerclosures" => Fields.BuyerHolidays,
            "supplierholiday" or "supplierclosures" => Fields.SupplierHolidays,
            "minimumrun" or "minrunsize" or "minimumrunsize" or "minrunquantity" or "minrunqty" => Fields.MinRun,
            "materialpack" or "materialordermultiple" => Fields.MaterialPackSize,
            "backordercost" or "backlogcost" => Fields.ShortageCost,
            "vendorstock" or "vendoronhand" or "finishedstockonhand" => Fields.VendorStockOnHand,
            _ => null,
        };
}
