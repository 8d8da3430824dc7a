using System.Text;
using Lotwise.Files;
using Lotwise.Files.Reading;
using Lotwise.Files.Reading.Plants;
using Lotwise.Model;

namespace Lotwise.Tests.Files;

/// <summary>Any text ends in a result or in a clear refusal, and takes a bounded amount of memory.</summary>
public class ParserFuzzTests
{
    private const int Cases = 500;

    /// <summary>All that one small input may allocate, which bounds its work too. Buffers take most of it.</summary>
    private const long MostBytes = 64_000_000;

    private static readonly string[] Pieces =
    [
        .. "\"\r\n\t,;|│ .-+*/()[]{}:%$€#='\\0129eEWT\u2212\u0301\uFEFF\uFFFD\uFF11\u0663".Select(letter =>
            $"{letter}"
        ),
        .. "---|..|1e999|1e-999|NaN|99999999999|0001-01-01|9999-12-31|9999-W52|2027-W53|0000|9999|2027-02-30".Split(
            '|'
        ),
        .. "Jan|Dec 9999|W01|Q4|24:00|31/12|per|week|working|shift|Total|(2)|item|demand|buyer|month|unit".Split('|'),
        .. "null|true|[]|{}|\\ud800|\\u0000|/*|//|\"items\":|\"forecast\":|\"buyers\":|\uD83D\uDE00".Split('|'),
    ];

    private static readonly string[] ItemFiles =
    [
        $"{Tool.Header},buyer\nG (2),2000,,,,,\na,{Tool.Values},\"x\ny\"\nb,{Tool.Values}\nTotal,2000",
        "Name,Value,Unit\nitem,a\nDemand,250,per quarter\nP,3200\nS1,400,€\nOb,25\nhv,4\nhb,5",
        "|Item|D|P|S1|Ob|Holding cost||\n||||||Vendor|Buyer|\n|---|\n|a|1.000,0|3200|400|25|4|5|\n|*|1000|\nPage 2",
        "item D    P    S1  Ob hv hb\n---- ---- ---- --- -- -- --\na    1000 3200 400 25  4  5\n(1 row)",
        "D;P;S1;Ob;hv;hb;C1;transit_time;delivery_days;buyer_holidays;forecast\n"
            + "9/week;40/shift;4;2;20%/year;5;9;2 working days;mon-fri;2027-05-01..2027-05-03;"
            + "2027-01-04..2027-01-10 demand 4",
        """
            [{"item": "a", "P": 3200, "S1": "400", "hv": 4, "supplier_holidays": ["2027-05-01"],
              "buyers": [{"buyer": "x", "D": 9, "Ob": 1, "hb": 5, "delivery_days": ["mon"]},
              {"buyer": "y", "Ob": 1, "hb": 5, "forecast": [{"from": "2027-01-04", "to": "2027-01-10", "demand": 4}]}]}]
            """,
        """
            {"items": [{"item": "a", "line": "L", "P": 3200, "S1": 4, "Ob": 1, "hv": 4, "hb": 5}],
             "forecast": [{"item": "a", "week": "2027-W01", "demand": 4}], "holidays": ["2027-05-01"],
             "lines": [{"line": "L", "hours": "06:00-14:00"}],
             "firm": [{"item": "a", "event": "run", "end": "2027-01-08", "quantity": 5}]}
            """,
    ];

    private static readonly string[] Forecasts =
    [
        "item,kind,2027-W01,2027-W02,Total\nGear,demand,1,2,3\n,returns,1,1,2",
        "item,2027,\n,Jan,Feb\nGear,10,20",
        "item,W52,W01,W02\nGear,1,2,3",
        "item;buyer;from;to;demand\nPump;North;13.01.2027;20.01.2027;1,5",
        "item,date,qty\nGear,2027-01-04,1\nGear,2027-01-11,2",
        "year,month,Gear,007\n2027,1,10,1\n2027,2,20,2",
        "item,Gear\n2028-01,10\n2028-02,20",
    ];

    private static readonly string[] Events =
    [
        "item,event,start,end,quantity,batches\nGear,run,2027-01-04 08:00,2027-01-05,9,2\n"
            + "007,po,1/13/2027 2:30 PM,1/14/2027,5",
        "item;Gear\nevent;run\nstart;13 Jan 2027\nend;2027-01-14T10:00\nquantity;9",
        """
            [{"item": "Gear", "schedule":
              {"events": [{"event": "run", "start": "2027-01-04", "end": "2027-01-05", "quantity": 9}]}}]
            """,
    ];

    private static readonly string[] Lines =
    [
        "line,days,hours,holidays\nPress,mon-fri,\"mon-thu 07:00-16:00, fri 22:00-06:00\",2027-02-18..2027-02-19",
    ];

    [Fact]
    public void Items_as_text_or_JSON() => Fuzz(ItemFiles, text => ReadPlant.Of(new(), ReadPlant.Text("file", text)));

    [Fact]
    public void Forecasts_and_their_periods() => Fuzz(Forecasts, text => ReadPlant.WithForecast(text));

    [Fact]
    public void Firm_events_and_their_dates() => Fuzz(Events, text => ReadPlant.WithFirm(text));

    [Fact]
    public void Previous_events() =>
        Fuzz(Events, text => ReadPlant.Of(new PlantSources { Previous = ReadPlant.Text("file", text) }));

    [Fact]
    public void Lines_and_their_hours() => Fuzz(Lines, text => ReadPlant.WithLines(text));

    [Fact]
    public void Numbers_units_and_headers()
    {
        string[] samples = ["($1,234.50)", "1.234,5- pcs/week", "20%/year", "Demand (per working day)", "12,-", ""];
        NumberField[] fields = [Fields.Demand, Fields.VendorHoldingCost, Fields.TransitTime, Fields.SetupCost];
        Fuzz(samples, Read);

        void Read(string text)
        {
            var typed = NumberStyle.Usual.Read(text);
            Assert.True(
                typed.Problem is not null || typed.Value == 0 || !double.IsFinite(typed.Value) || text.Any(char.IsDigit)
            );
            Assert.All(fields, field =>
                Assert.True((Unit.Parse(text, field) ?? Unit.Mentioned(text, field)) is null or { Days: >= 0 })
            );
            new Headers(new()).Match(text);
            Assert.NotEmpty(FieldNames.Unknown(text).Message);
        }
    }

    private static void Fuzz(string[] samples, Action<string> read)
    {
        Array.ForEach(samples, read);
        foreach (var draw in Draw.Times(Cases))
        {
            string text = Spoil(draw, draw.Pick(samples));
            long before = GC.GetAllocatedBytesForCurrentThread();

            var error = Record.Exception(() => read(text));

            Assert.True(
                error is null or UnreadableException { Diagnostics: [{ Code: not "" }, ..] },
                $"{text}\n{error}"
            );
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < MostBytes, text);
        }
    }

    /// <summary>Puts pieces in, cuts parts out, and repeats parts.</summary>
    private static string Spoil(Draw draw, string sample)
    {
        var text = new StringBuilder(sample);
        for (int changes = draw.Whole(1, 4); changes > 0; changes--)
        {
            int start = draw.Whole(0, text.Length);
            int length = Math.Min(draw.Pick([0, 0, 1, 2, 4, 10, 40]), text.Length - start);
            string part = draw.Chance(0.15) ? text.ToString(start, length) : draw.Pick(Pieces);
            text.Remove(start, length).Insert(start, part, draw.Pick([0, 1, 1, 1, 1, 1, 2, 50]));
        }

        return text.ToString();
    }
}
