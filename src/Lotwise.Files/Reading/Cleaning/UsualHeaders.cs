using System.Text;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Files.Reading.Cleaning;

/// <summary>
/// The English and German headers that ERP systems and planners commonly use. Some can mean several things, so they are
/// only ever suggested.
/// </summary>
internal static class UsualHeaders
{
    /// <summary>The headers of each field or column, with the surest first.</summary>
    private static readonly Wordings[] All =
    [
        new(
            Fields.Item.Name,
            "part no, part number, part, item no, item number, item code, article, article no, sku, product, "
                + "product code, stock code, material no, material number, artikel, artikelnummer, artikel nr, art "
                + "nr, teilenummer, teile nr, sachnummer, materialnummer, material"
        ),
        new(
            Fields.Description.Name,
            "part name, item name, product name, article name, material description, name, bezeichnung, "
                + "benennung, artikelbezeichnung, beschreibung, kurztext, materialkurztext"
        ),
        new(
            Fields.Line.Name,
            "work centre, work center, machine, resource, production line, workstation, press, cell, "
                + "arbeitsplatz, maschine, linie, anlage, fertigungslinie"
        ),
        new(Fields.Buyer.Name, "customer, customer name, client, ship to, kunde, kundenname, warenempfänger"),
        new(
            Fields.Demand.Name,
            "usage, demand, consumption, sales, volume, requirement, avg usage, average usage, usage qty, eau, "
                + "bedarf, verbrauch, absatz, jahresbedarf, monatsbedarf, wochenbedarf, tagesbedarf, jahresverbrauch, "
                + "monatsverbrauch, jahresmenge"
        ),
        new(
            Fields.ProductionRate.Name,
            "run rate, rate, output, throughput, speed, line speed, capacity, pph, uph, leistung, ausbringung, "
                + "stundenleistung, produktionsrate, kapazität"
        ),
        new(
            Fields.SetupTime.Name,
            "changeover time, changeover, setup time, setup, co time, rüstzeit, umrüstzeit, rüsten"
        ),
        new(
            Fields.SetupCost.Name,
            "changeover cost, cost per changeover, cost per setup, setup costs, rüstkosten, umrüstkosten"
        ),
        new(
            Fields.NewUnitCost.Name,
            "unit cost, standard cost, std cost, cost per unit, cost per piece, piece cost, cost, unit price, "
                + "piece price, price, herstellkosten, stückkosten, standardpreis, stückpreis, preis"
        ),
        new(
            Fields.ShipmentCost.Name,
            "freight, freight cost, delivery cost, shipping cost, transport cost, cost per delivery, "
                + "frachtkosten, fracht, transportkosten, versandkosten"
        ),
        new(
            Fields.VendorHoldingCost.Name,
            "holding cost, carrying cost, holding rate, storage cost, lagerkosten, lagerkostensatz, "
                + "lagerhaltungskosten"
        ),
        new(Fields.BuyerHoldingCost.Name, "customer holding cost, holding cost at customer, lagerkosten kunde"),
        new(
            Fields.BuyerStockOnHand.Name,
            "stock at customer, customer stock, cust stock, customer inventory, consignment stock, consigned "
                + "stock, kundenbestand, bestand kunde, bestand beim kunden, konsignationsbestand, konsibestand, "
                + "konsi bestand"
        ),
        new(
            Fields.VendorStockOnHand.Name,
            "our stock, own stock, finished stock, finished goods, fg stock, warehouse stock, warehouse, on "
                + "hand, qty on hand, stock on hand, in stock, stock, inventory, eigener bestand, eigenbestand, "
                + "lagerbestand, fertigbestand, bestand"
        ),
        new(
            Fields.MinBuyerStock.Name,
            "min at customer, minimum at customer, customer min, cust min, min stock, minimum stock, min level, "
                + "safety stock, min, mindestbestand, min bestand, sicherheitsbestand, min kunde"
        ),
        new(
            Fields.MaxBuyerStock.Name,
            "max at customer, maximum at customer, customer max, cust max, max stock, maximum stock, max level, "
                + "max, höchstbestand, maximalbestand, max bestand, max kunde"
        ),
        new(
            Fields.PackSize.Name,
            "box qty, box quantity, box size, pack qty, pack quantity, case pack, carton qty, qty per box, pcs "
                + "per box, pcs/box, vpe, verpackungseinheit, packmenge, behältermenge"
        ),
        new(Fields.MinRun.Name, "min batch, minimum batch, min lot size, minimum lot size, mindestlosgröße"),
        new(Fields.TransitTime.Name, "transit, transport time, shipping time, transportzeit, transportdauer"),
        new(
            Fields.MaterialLeadTime.Name,
            "lead time, supplier lead time, purchase lead time, wiederbeschaffungszeit, wbz, planlieferzeit, "
                + "lieferzeit"
        ),
        new(
            Fields.MaterialPerUnit.Name,
            "kg per pc, kg/pc, kg per piece, kg per part, kg per unit, material per piece, materialeinsatz, "
                + "einsatzgewicht, kg/stk"
        ),
        new(
            Fields.MaterialOnHand.Name,
            "material stock, raw material stock, raw stock, materialbestand, rohmaterialbestand"
        ),
        new(Fields.MaterialUnitValue.Name, "material price, material cost, price per kg, materialpreis"),
        new(Fields.MaterialOrderCost.Name, "ordering cost, order cost, bestellkosten"),
        new(Fields.MinMaterialOrder.Name, "moq, min order qty, minimum order quantity, mindestbestellmenge"),
        new(
            FactColumn.Quantity.Name,
            "open qty, open quantity, qty open, outstanding qty, qty outstanding, remaining qty, balance, "
                + "offene menge, restmenge, qty ordered, ordered qty, order qty, order quantity, quantity ordered, "
                + "bestellmenge, menge"
        ),
        new(
            EventColumns.End.Name,
            "confirmed date, promised date, due date, delivery date, expected date, eta, bestätigter termin, "
                + "liefertermin, lieferdatum, fälligkeit, termin"
        ),
        new(EventColumns.Start.Name, "order date, po date, bestelldatum, starttermin"),
    ];

    /// <summary>For each name that is still free, the header that stands for it most surely.</summary>
    /// <param name="headers">The headers that are not known.</param>
    /// <param name="free">The fields or columns that no header is known for.</param>
    /// <returns>The suggested name by its header.</returns>
    public static Dictionary<string, string> Suggest(IReadOnlyList<string> headers, IEnumerable<string> free)
    {
        Dictionary<string, string> nameOfHeader = [];
        foreach (var wordings in All.IntersectBy(free, each => each.Name))
        {
            var fitting = headers.Where(header => !nameOfHeader.ContainsKey(header) && wordings.RankOf(header) >= 0);
            if (fitting.MinBy(wordings.RankOf) is { } surest)
            {
                nameOfHeader[surest] = wordings.Name;
            }
        }

        return nameOfHeader;
    }

    /// <summary>German is also typed without its special letters.</summary>
    private static string KeyOf(IEnumerable<string> words)
    {
        var text = new StringBuilder(string.Concat(words));
        return text.Replace("ä", "ae").Replace("ö", "oe").Replace("ü", "ue").Replace("ß", "ss").ToString();
    }

    private static List<string> WordsOf(string header) =>
        UnitWords.Split(header).ConvertAll(word => word == "#" ? "no" : word);

    private static bool IsGoods(string word) => UnitWords.IsAmountOfGoods(word) || word is "parts" or "teile";

    private sealed class Wordings(string name, string headers)
    {
        private readonly List<string> keys = [.. headers.Split(", ").Select(header => KeyOf(WordsOf(header)))];
        private readonly NumberField? number = FieldNames.Find(name) as NumberField;

        public string Name => name;

        /// <summary>The place of a header in the list, whatever unit it has. It is -1 if it is not there.</summary>
        public int RankOf(string header)
        {
            var words = WordsOf(header);
            int rank = keys.IndexOf(KeyOf(words));
            if (rank >= 0 || number is null)
            {
                return rank;
            }

            bool hasTime = HeaderUnits.TimeIn(header, number) is not null;
            while (words.Count > 0 && IsOfUnit(words[^1], hasTime))
            {
                words.RemoveAt(words.Count - 1);
                rank = rank >= 0 ? rank : keys.IndexOf(KeyOf(words));
            }

            if (words.Count == 0)
            {
                return IsBareSpeed(header) ? keys.Count : -1;
            }

            var withoutTime = words.Where(word => !hasTime || !HeaderUnits.IsTime(word));
            return rank >= 0 ? rank : keys.IndexOf(KeyOf(withoutTime));
        }

        private bool IsOfUnit(string word, bool hasTime)
        {
            if (word is "/" or "per" or "pro" or "je" or "in" || IsGoods(word))
            {
                return true;
            }

            bool isMoney = Currencies.IsCurrency(word) && number!.Measure is Measure.Money or Measure.Holding;
            bool isShare = UnitWords.IsPercent(word) && number!.Measure == Measure.Holding;
            bool isTime = HeaderUnits.IsTime(word) || UnitWords.KindOf(word) != TimeKind.Unstated;
            return isMoney || isShare || (hasTime && isTime);
        }

        /// <summary>A header such as "Pcs/hr" is only a unit. With a longer time, it may as well be a demand.</summary>
        private bool IsBareSpeed(string header) =>
            number == Fields.ProductionRate
            && WordsOf(header) is [var first, ..]
            && IsGoods(first)
            && HeaderUnits.TimeIn(header, number) is { Days: < 1 } or { Kind: TimeKind.Shifts };
    }
}
