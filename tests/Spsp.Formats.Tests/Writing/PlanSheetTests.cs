using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;
using Spsp.Core.Results;

namespace Spsp.Formats.Tests.Writing;

public class PlanSheetTests
{
    private static readonly RunResult Result = SmallResult.Create();

    [Fact]
    public void Csv_Plan_IsARowATaskInOrderOfStart()
    {
        string[] expected =
        [
            "\uFEFFID,Task,Team,Start date,Finish date,Start (months),Finish (months),Working days,Cost,Slack (days),Critical,Waits for",
            "design,Design,Designer (50%); Developer (25%),2027-01-04,2027-01-15,0,0.5,10,2000,0,yes,",
            "logo,Logo,Designer (50%),2027-01-18,2027-01-22,0.5,0.75,5,500,5,,Its earliest start (a wait of 10 days)",
            "build,Build,Developer (100%),2027-01-18,2027-02-12,0.5,1.5,20,8000,0,yes,“Design” to finish",
            "manual,Manual,Designer (50%),2027-01-25,2027-02-05,0.75,1.25,10,1000,5,,\"Designer, busy with “Logo” (a wait of 5 days)\"",
            "release,Release,,2027-02-12,2027-02-12,1.5,1.5,0,0,0,yes,“Build” to finish",
            "",
        ];

        Assert.Equal(expected, Result.ExportText("csv").Split("\r\n"));
    }

    [Fact]
    public void Csv_NoStartDate_HasNoDateColumns() => Assert.Contains("ID,Task,Team,Start (months),", Result.With(new()).ExportText("csv"));

    [Fact]
    public void Csv_TwoPeopleOfOneName_NamesThemById() =>
        Assert.Contains("des (50%); dev (25%)", SmallResult.Create(word => word is "Designer" or "Developer" ? "Engineer" : word).ExportText("csv"));

    [Fact]
    public void Xlsx_Plan_HoldsRealDatesAndNumbers()
    {
        using var workbook = new XLWorkbook(new MemoryStream(Result.Export("xlsx")));

        Assert.Equal(["Plan", "Summary", "Assignments", "Workload", "Tasks", "People", "Project", "Options"], workbook.Worksheets.Select(sheet => sheet.Name));
        var build = workbook.Worksheet(1).Row(4);
        Assert.Equal(new DateTime(2027, 2, 12), build.Cell(5).Value.GetDateTime());
        Assert.Equal(8000, build.Cell(9).Value.GetNumber());
        Assert.Equal(Result.Best.Cost, workbook.Worksheet("Assignments").Column(7).CellsUsed().Skip(1).Sum(cell => cell.GetDouble()));
    }

    [Fact]
    public void Xlsx_Package_IsValidOpenXml()
    {
        using var document = SpreadsheetDocument.Open(new MemoryStream(Result.MissingItsDeadline().Export("xlsx")), isEditable: false);

        Assert.Empty(new OpenXmlValidator().Validate(document, TestContext.Current.CancellationToken).Select(error => error.Description));
    }

    [Fact]
    public void Xlsx_TextTooLongForACell_SaysThatItIsCut()
    {
        using var workbook = new XLWorkbook(new MemoryStream(SmallResult.Create(word => word == "Designer" ? new string('x', 40_000) : word).Export("xlsx")));

        Assert.EndsWith("(cut short, see plan.csv)", workbook.Worksheet(1).Cell("C2").GetText());
    }
}
