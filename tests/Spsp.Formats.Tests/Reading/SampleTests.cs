using System.Text.Json;
using Json.Schema;
using Spsp.Core.Model;
using Spsp.Core.Options;
using Spsp.Core.Runs;
using Spsp.Formats.Reading;
using Spsp.Formats.Writing;
using static Spsp.Formats.Tests.Reading.Inputs;

namespace Spsp.Formats.Tests.Reading;

public sealed class SampleTests
{
    private static readonly Instance Workbook = Read(Sample("web-shop.xlsx"));

    [Fact]
    public void Read_Workbook_GivesItsValues()
    {
        var payment = Workbook.Tasks[13];

        Assert.Equal(("Web shop", "EUR", new DateOnly(2027, 1, 4)), (Workbook.Name, Workbook.Currency, Workbook.Calendar.StartDate));
        Assert.Equal((25, 8), (Workbook.Tasks.Count, Workbook.Employees.Count));
        Assert.Equal(("14", "Payment integration", 15 / DaysPerMonth, 2, 40 / DaysPerMonth), (payment.Id, payment.Name, payment.Effort, payment.MaxTeamSize, payment.EarliestStart));
        Assert.Equal(["Backend", "Security"], payment.Skills);
        Assert.Equal(["21", "22", "23", "24"], Workbook.Tasks[^1].Predecessors);
        Assert.Equal(["Tech lead", "Backend developer 1"], Workbook.Tasks[21].MustInclude.Concat(Workbook.Tasks[21].MustExclude));
        Assert.Equal(("Designer", 6300, 0.75), (Workbook.Employees[5].Id, Workbook.Employees[5].Salary, Workbook.Employees[5].MaxDedication));
        Assert.Empty(Workbook.Warnings);
    }

    [Theory]
    [InlineData("web-shop.json")]
    [InlineData("web-shop-tasks.csv", "web-shop-people.csv")]
    [InlineData("web-shop-people.csv", "web-shop-tasks.csv")]
    public void Read_OtherFormat_GivesTheWorkbooksInstance(params string[] names) =>
        Assert.Equal(JsonSerializer.Serialize(Workbook), JsonSerializer.Serialize(Read([.. names.Select(Sample)])));

    [Theory]
    [InlineData("xlsx")]
    [InlineData("csv")]
    [InlineData("json")]
    public void Create_Template_ReadsAsTheSampleWhateverItsName(string format) => AssertSameProject(Workbook, Read(new InputFile("upload.bin", Templates.Create(format).Content)));

    [Fact]
    public void Create_UnknownFormat_NamesTheKnownOnes() =>
        Assert.Contains("xlsx, csv, json", Assert.Throws<InputException>(() => Templates.Create("ods")).Message, StringComparison.Ordinal);

    [Fact]
    public void Solve_SalariesTimesAThousand_GivesTheSamePlan()
    {
        var options = new RunOptions { Trials = 2, Evaluations = 3000 };
        var scaled = Read(Sample("web-shop-tasks.csv"), Text(SampleText("web-shop-people.csv").Replace("00,", "00000,", StringComparison.Ordinal)));
        var (plain, rich) = (Solver.Create(Workbook, options).Solve(1, TestContext.Current.CancellationToken).Best, Solver.Create(scaled, options).Solve(1, TestContext.Current.CancellationToken).Best);

        Assert.True(plain.Feasible);
        Assert.Equal(JsonSerializer.Serialize(plain.Tasks), JsonSerializer.Serialize(rich.Tasks));
        Assert.Equal(1000, rich.Cost / plain.Cost, 1e-6);
    }

    [Fact]
    public void Schema_SampleAndWrittenInstances_ConformWhileAFaultyOneDoesNot()
    {
        var schema = JsonSchema.FromText(InstanceSchema.Json);
        bool Conforms(string json) => schema.Evaluate(JsonElement.Parse(json)).IsValid;

        Assert.True(Conforms(SampleText("web-shop.json")));
        Assert.True(Conforms(JsonSerializer.Serialize(Workbook, ResultJson.Options)));
        Assert.True(Conforms(JsonSerializer.Serialize(Read(Sample("small.conf")), ResultJson.Options)));
        Assert.False(Conforms(SampleText("web-shop.json").Replace("\"effort\": 10", "\"effort\": -10", StringComparison.Ordinal)));
    }
}
