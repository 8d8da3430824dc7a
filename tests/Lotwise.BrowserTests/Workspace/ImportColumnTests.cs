using System.Text;
using Lotwise.Workspaces.Data;

namespace Lotwise.BrowserTests;

public sealed class ImportColumnTests(Chromium chromium) : WorkspaceTestBase(chromium)
{
    private const string Parts = """
        Part No.,Monthly usage,Pcs/hr,Changeover,Changeover cost $,Unit cost $,Freight,Holding cost %
        04711,4200,200,45,120,2,90,20
        """;

    [Fact]
    public async Task A_first_import_asks_for_a_missing_unit_and_for_the_working_week()
    {
        await Open("");
        await Page.GetByLabel("Import a file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "parts.csv",
                    MimeType = "text/csv",
                    Buffer = Encoding.UTF8.GetBytes(Parts),
                }
            );
        await Button("Take 8 suggestions").ClickAsync();
        await Expect(Dialog).ToContainTextAsync("'Changeover' has times without a unit");
        await Expect(Button("Import")).ToBeDisabledAsync();

        await Expect(Dialog.GetByLabel("Unit of Pcs/hr")).ToHaveValueAsync("per working hour");
        await Dialog.GetByLabel("Unit of Changeover", new() { Exact = true }).SelectOptionAsync("in working minutes");
        await Enter("Buyer holding cost", "20%");
        await Enter("Working hours", "06:00-22:00");
        await Button("Import").ClickAsync();

        await Expect(Page.Locator(".week")).ToContainTextAsync("04711");
        Assert.Equal("45 in working minutes", Test.Now.Item("04711").Shared("setup_time"));
        Assert.Equal("06:00-22:00", Test.Now.Data.SettingsRow[Columns.WorkingHours]);
    }

    protected override TestWorkspace CreateWorkspace() => new();

    private async Task Enter(string box, string text)
    {
        await Dialog.GetByRole(AriaRole.Textbox, new() { Name = box }).FillAsync(text);
        await Page.Keyboard.PressAsync("Tab");
    }
}
