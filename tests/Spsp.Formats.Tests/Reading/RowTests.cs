using static Spsp.Formats.Tests.Reading.Inputs;

namespace Spsp.Formats.Tests.Reading;

public sealed class RowTests
{
    [Theory]
    [InlineData("A,5\nB,3\nGesamtaufwand,8", "Gesamtaufwand")]
    [InlineData("A,5\nB,3\nOverall,8", "Overall")]
    [InlineData("A,1 week\nB,3\nAll tasks,64h", "All tasks")]
    [InlineData("A,5\nB,3\nΣ,8", "Σ")]
    [InlineData("A,5\nB,3\n∑,8", "∑")]
    [InlineData("A,5\nB,3\nGrand total,9", "Grand total")]
    [InlineData("Shop total,8\nA,5\nB,3", "Shop total")]
    [InlineData("A,5\nB,3\nPhase 1 total,8\nC,2", "Phase 1 total")]
    [InlineData("A,5\nB,3\nTotal cost report,8\nC,2\nTotal,18", "Total")]
    [InlineData("A,5\nB,3\nC,2\nD,1\nBottom line,11", "Bottom line")]
    public void Read_Total_IsLeftOutByName(string rows, string total)
    {
        var instance = Read(Csv($"Task,Days\n{rows}"));

        Assert.Equal(rows.Count('\n'), instance.Tasks.Count);
        AssertWarns($"Rows of totals were left out: '{total}' (tasks.csv, row ", instance);
    }

    [Theory]
    [InlineData("Cart,5\nCalculate order total,3\nShow cart total,1\nCheckout,4", "are no sum of others, and were planned as tasks: 'Calculate order total'")]
    [InlineData("Cart,5\nOrder total,3\nCheckout,4\nGrand total,2\nPayment,6", "'Grand total' (tasks.csv, row 5)")]
    [InlineData("Cart,3\nOrder total,3", "'Order total'")]
    [InlineData("Design,5\nBuild,3\nTest,8", "equals the sum of those above, and was planned as a task")]
    [InlineData("Design,5\n  Build,5\nTest,3", "have an effort of their own, and were planned as tasks; clear the effort to make them summaries: 'Design'")]
    public void Read_TaskThatLooksLikeASum_IsKeptWithAWarning(string rows, string warning)
    {
        var instance = Read(Csv($"Task,Days\n{rows}"));

        Assert.Equal(rows.Count('\n') + 1, instance.Tasks.Count);
        AssertWarns(warning, instance);
    }

    [Theory]
    [InlineData("ID,Task,Days\n1,Design,5\n1.1,Review,5\n2,Build,3", "1 1.1 2")]
    [InlineData("WBS,Task,Days\n1,Design,5\n1.1,Review,5\n2,Build,3", "1.1 2")]
    [InlineData("ID,Task,Days\n1,Design,5\n1.1,Review,5\n2,Build,3\n2.1,API,1\n2.2,Pages,2", "1.1 2.1 2.2")]
    public void Read_ParentOfOneEqualChild_IsASummaryOnlyInAPlainOutline(string tasks, string ids) => Assert.Equal(ids.Split(' '), Read(Csv(tasks)).Tasks.Select(task => task.Id));

    [Theory]
    [InlineData("Backend,API,5,\n,DB,3,\nFrontend,UI,4,Backend")]
    [InlineData("Backend,API,5,\nBackend,DB,3,\nFrontend,UI,4,1-2")]
    [InlineData("Backend,,8,\n,API,5,\n,DB,3,\nFrontend,,,Backend\n,UI,4,")]
    public void Read_TaskAndSubtaskColumns_MakeAnOutline(string rows) => Assert.Equal(
        ["API:", "DB:", "UI:API+DB"],
        Read(Csv($"Task,Subtask,Days,After\n{rows}")).Tasks.Select(task => $"{task.Id}:{string.Join('+', task.Predecessors)}"));
}
