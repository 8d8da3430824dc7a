using System.Text.RegularExpressions;
using Lotwise.Files;
using Lotwise.Files.Reading.Calendars;
using Lotwise.Tests.Web;

namespace Lotwise.Tests.Files;

/// <summary>Whatever is typed for dates, hours and holidays ends in a result or a clear error.</summary>
public partial class CalendarFuzzTests
{
    private const int Cases = 1000;

    /// <summary>No small input may allocate more, even one that runs into a limit.</summary>
    private const long MostBytes = 1_000_000_000;

    private static readonly string[] Pieces =
    [
        .. ", ; : / - .. . \" \n \r \t T Z 0 1 -1 24 24:00 23:59 00:00 12pm 99 366 2147483647 1e9 NaN".Split(' '),
        .. "00010101 99991231 99991231T240000 9000-12-31 1900-01-01 20270229 46000 ٣ ½ \ud842\udfb7".Split(' '),
        .. "mon sun-sat none to from date yes hours days months years P99999W PT999999999S".Split(' '),
        .. ";BYSETPOS=-1 ;BYWEEKNO=53 ;BYDAY=-53SU ;INTERVAL=2147483647 ;COUNT=9 ;TZID=Asia/Tokyo DAILY".Split(' '),
        " ",
        "\nEND:VEVENT\nBEGIN:VEVENT\n",
        "\nRRULE:FREQ=MONTHLY\n",
        "\nEXRULE:FREQ=WEEKLY\n",
    ];

    private static readonly string[] Files =
    [
        ReadHolidays.Ics(
            "X-WR-TIMEZONE:Z1|BEGIN:VTIMEZONE|TZID:Z1|BEGIN:STANDARD|DTSTART:19700101T030000|TZOFFSETTO:+0100|"
                + "RRULE:FREQ=YEARLY;BYMONTH=10|END:STANDARD|END:VTIMEZONE"
                + "<UID:a|DTSTART:20270301T100000Z|DURATION:PT2H|RRULE:FREQ=WEEKLY;UNTIL=20270601|"
                + "RDATE:20270302T120000/20270303T120000>"
                + "<UID:a|RECURRENCE-ID;RANGE=THISANDFUTURE:20270308|DTSTART:20270309|DTEND:20270311>"
        ),
        File.ReadAllText(Upload.Case("cancelled.ics")),
        File.ReadAllText(Upload.Case("holidays-to-midnight.csv")),
        File.ReadAllText(Upload.Case("holidays-working-flag.csv")),
        "from;to;hours;days;half day\n2.8.27;4 Aug 2027;12:00-16:00;3;no\n2027-01-06 12:00;2027-01-06 16:00",
        "2027-12-24..2027-12-31 Christmas\nMay 3, 2027\n2027-01-06,12:00,16:00",
    ];

    [Fact]
    public void A_file_of_holidays() => Fuzz(Files, text => ReadHolidays.Of(text));

    [Fact]
    public void A_list_of_holidays() =>
        Fuzz(
            ["2027-05-01,2.8.27..20 Aug 2027", "Mon, May 3, 2027 2:30 PM..16:00;2027-12-24..2027-12-31 22:00-06:00"],
            text => Holidays.FromList(text).AddTo(new())
        );

    [Fact]
    public void A_horizon_with_its_working_week() =>
        Fuzz(
            [
                "2027-01-04|6 months|mon-fri|6-14,14:00-22:00|2 weeks",
                "4.1.2027|2027-06-30|5|mon-thu 8-17, fri 9am-1pm|0",
            ],
            text =>
            {
                string?[] parts = [.. text.Split('|'), null, null, null, null];
                var typed = new CalendarText(parts[0], parts[1], parts[2], parts[3]) { LookAhead = parts[4] };
                WorkingWeek.Describe(typed.Read());
            }
        );

    private static void Fuzz(string[] samples, Action<string> read)
    {
        var random = new Random(15);
        int refused = 0;
        for (int index = 0; index < Cases; index++)
        {
            string text = Mutate(samples[index % samples.Length], random);
            long before = GC.GetAllocatedBytesForCurrentThread();

            var error = Record.Exception(() => read(text));

            Assert.True(error is null or UnreadableException, $"{text}\n{error}");
            Assert.True(GC.GetAllocatedBytesForCurrentThread() - before < MostBytes, text);
            refused += error is null ? 0 : 1;
        }

        Assert.InRange(refused, 1, Cases - 1);
    }

    /// <summary>Replaces, removes or adds to some of the words, numbers and signs of a text.</summary>
    private static string Mutate(string text, Random random)
    {
        string[] tokens = [.. Tokens().Matches(text).Select(match => match.Value)];
        for (int changes = random.Next(1, 5); changes > 0; changes--)
        {
            int place = random.Next(tokens.Length);
            string piece = Pieces[random.Next(Pieces.Length)];
            string[] choices = [piece, "", tokens[place] + piece, tokens[random.Next(tokens.Length)]];
            tokens[place] = choices[random.Next(choices.Length)];
        }

        return string.Concat(tokens);
    }

    [GeneratedRegex("[0-9]+|[A-Za-z]+|.", RegexOptions.Singleline)]
    private static partial Regex Tokens();
}
