using System.Text.Json;
using Azure.Data.Tables;
using Spsp.Core.Model;
using Spsp.Core.Results;
using Spsp.Functions.Storage;

namespace Spsp.Functions.Tests;

/// <summary>The limits of Azure's Table storage, several of which Azurite lets pass.</summary>
public sealed class TableLimitTests
{
    [Theory]
    [InlineData(2000, 200, 4)]
    [InlineData(60, 200, 1000)]
    public void ScheduleRows_EverybodyOnEveryTask_FitTheLimitsAndHoldEachTeamWhole(int taskCount, int people, int idLength)
    {
        var (team, rows) = RowsOf(taskCount, people, idLength);

        var transactions = TableRows.InTransactions(rows).ToList();

        Assert.Equal(taskCount, transactions.Sum(transaction => transaction.Count));
        Assert.All(transactions, transaction =>
        {
            Assert.InRange(transaction.Count, 1, 100);
            Assert.InRange(JsonSerializer.SerializeToUtf8Bytes<IEnumerable<IDictionary<string, object>>>(transaction).Length, 1, 4 << 20);
            Assert.Single(transaction.DistinctBy(row => row.PartitionKey));
        });
        Assert.All(rows, AssertFits);
        Assert.All(rows, row => Assert.Equal(team, string.Concat(row.Where(column => column.Key.StartsWith("Team", StringComparison.Ordinal)).Select(column => column.Value))));
    }

    [Fact]
    public void ScheduleRows_ATeamPastWhatARowHolds_SaySo()
    {
        var row = Assert.Single(RowsOf(taskCount: 1, people: 20, idLength: 40_000).Rows);

        AssertFits(row);
        Assert.True(row.GetBoolean("TeamTruncated"));
    }

    [Fact]
    public void Clip_AtASurrogatePair_KeepsWholeCharacters() =>
        Assert.True(char.IsLowSurrogate(TableRows.Clip("x" + string.Concat(Enumerable.Repeat("😀", 20_000)))![^1]));

    private static (string Team, List<TableEntity> Rows) RowsOf(int taskCount, int people, int idLength)
    {
        Assignment[] team = [.. Enumerable.Range(0, people).Select(person => new Assignment($"{person}".PadRight(idLength, '語'), 1.0 / 3))];
        ScheduledTask[] tasks = [.. Enumerable.Range(0, taskCount).Select(task => new ScheduledTask($"a/b#{task}?".PadRight(idLength, '語'), task, task + 1, team))];
        var instance = new Instance { Tasks = [.. tasks.Select(task => new ProjectTask { Id = task.Id, Effort = 1 })], Employees = [] };
        return (StoredJson.Text(team), [.. ScheduleTable.RowsOf("run", instance, tasks)]);
    }

    // Sizes as Microsoft counts them: two bytes a character, and at most 20 more for each column.
    private static void AssertFits(TableEntity row)
    {
        Assert.InRange(row.Count, 1, 252);
        Assert.All(row.Select(column => column.Value).OfType<string>(), text => Assert.InRange(text.Length, 0, 32_768));
        Assert.InRange(row.Sum(column => 20 + (2 * column.Key.Length) + (2 * (column.Value as string ?? "").Length)), 1, 1 << 20);
        Assert.Matches("^[a-z0-9]+$", row.PartitionKey + row.RowKey);
    }
}
