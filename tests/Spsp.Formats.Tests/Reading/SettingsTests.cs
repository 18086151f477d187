using static Spsp.Formats.Tests.Reading.Inputs;

namespace Spsp.Formats.Tests.Reading;

public sealed class SettingsTests
{
    private const string Stacked = "Start date,Deadline,Budget\n2027-01-04,2027-01-08,500";

    [Theory]
    [InlineData($"{Stacked}\n\n{OneTask}")]
    [InlineData($"{OneTask}\n\n{Stacked}")]
    [InlineData($"Project name,Start date,Client,Due date,Budget\nRelaunch,2027-01-04,Retail,2027-01-08,500\n{OneTask}")]
    [InlineData($"Go-live date,2027-01-08\nMax budget,500\nProject start,2027-01-04\n\n{OneTask}")]
    [InlineData($"Cost ceiling,500\nTarget end date,2027-01-08\nStart,2027-01-04\n\n{OneTask}")]
    [InlineData($"End date,2027-06-30\nDeadline,2027-01-08\nStart,2027-01-04\nDraft,Budget,500\n{OneTask}")]
    [InlineData($"{OneTask}\n\nStart date,2027-01-04\nDeadline: 2027-01-08\nBudget,500\n\nAll figures are rough")]
    [InlineData($"{OneTask}\nStart date,2027-01-04\nDeadline,2027-01-08\nBudget,0.5k")]
    public void Read_SettingsAroundTheTable_AreUsed(string tasks)
    {
        var instance = Read(Csv(tasks));

        Assert.Equal((new DateOnly(2027, 1, 4), 5 / DaysPerMonth, 500), (instance.Calendar.StartDate, instance.Deadline, instance.Budget));
        Assert.Equal(["Design"], instance.Tasks.Select(task => task.Id));
    }

    [Fact]
    public void Read_SettingsFileWithValuesBeneathLabels_IsUsed() => Assert.Equal(500, Read([.. Csv(), Text(Stacked, "settings.csv")]).Budget);

    [Theory]
    [InlineData($"Contingency,15%\nBudget,to be agreed\n{OneTask}", "were not used: 'Contingency' (tasks.csv, row 1, column A); 'Budget' (tasks.csv, row 2, column A)")]
    [InlineData($"Start,2027-01-04\nGo-live,2027-03-01\n{OneTask}", "'Go-live' was read as the deadline")]
    [InlineData($"End date,2027-03-01\n{OneTask}", "'End date' was not used; give a start date")]
    [InlineData($"{OneTask}\n\nHours per day,7\nBudget,50000", "read as settings: 'Hours per day' (tasks.csv, row 4); 'Budget' (tasks.csv, row 5)")]
    [InlineData($"{OneTask}\n\nNotes: rough estimates\nVersion,2", "left out as notes: 'Notes: rough estimates' (tasks.csv, row 4); 'Version' (tasks.csv, row 5)")]
    public void Read_RowsAroundTheTable_AreNamed(string tasks, string warning)
    {
        var instance = Read(Csv(tasks));

        Assert.Single(instance.Tasks);
        AssertWarns(warning, instance);
    }

    [Theory]
    [InlineData("Setting,Value\nName,Cost reduction\nClient,Retail\nBudget,500")]
    [InlineData("Name,Cost reduction\nBudget,500")]
    public void Read_ProjectNamedLikeAHeading_KeepsItsSettings(string settings)
    {
        var instance = Read([.. Csv(), Text(settings, "settings.csv")]);

        Assert.Equal(("Cost reduction", 500), (instance.Name, instance.Budget));
    }

    [Fact]
    public void Read_TasksNamedLikeSettingsAfterAnEmptyRow_AreTasks() =>
        Assert.Equal(["Design", "Kick-off", "Go-live", "Budget"], Read(Csv($"{OneTask}\n\nKick-off,1\nGo-live,1\nBudget,3")).Tasks.Select(task => task.Id));
}
