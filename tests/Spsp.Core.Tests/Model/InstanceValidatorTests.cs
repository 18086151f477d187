using Spsp.Core.Model;
using static Spsp.Core.Tests.Fixtures.Projects;

namespace Spsp.Core.Tests.Model;

public class InstanceValidatorTests
{
    [Fact]
    public void Validate_SeveralBlankIds_DoesNotCallThemDoubles()
    {
        var error = Assert.Throws<InputException>(() => InstanceValidator.Validate(Project([Job("", 1), Job("", 1)], Person(""), Person(""))));

        Assert.Equal([true, true, true, true], error.Problems.Select(problem => problem.Message.Contains("has no id", StringComparison.Ordinal)));
    }

    [Fact]
    public void Validate_SeveralFaults_ListsEachWithItsPlace()
    {
        var instance = Project([Job("a", -1, after: "b"), Job("b", 1, after: "a z"), Job("b", double.NaN)], Person("x", double.PositiveInfinity));

        var error = Assert.Throws<InputException>(() => InstanceValidator.Validate(instance, field => $"{field.Kind} {field.Index}.{field.Item}"));

        Assert.Equal(InputFault.Invalid, error.Fault);
        Assert.Equal(
            ["EmployeeSalary 0.0", "TaskEffort 0.0", "TaskId 2.0", "TaskEffort 2.0", "TaskPredecessor 1.1", "TaskPredecessor 1.0; TaskPredecessor 0.0"],
            error.Problems.Select(problem => problem.Place));
        Assert.Contains("'b' -> 'a' -> 'b'", error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Validate_SkillThatNobodyAvailableHolds_IsImpossible() => Assert.Equal(
        InputFault.Impossible,
        Assert.Throws<InputException>(() => InstanceValidator.Validate(Project([Job("a", 1, "x")], Person("p"), Person("q", skills: "x", availability: 0)))).Fault);

    [Fact]
    public void Validate_CycleLongerThanTheCallStack_IsNamedBriefly()
    {
        const int Length = 100_000;
        var instance = Project([.. Enumerable.Range(0, Length).Select(task => Job($"{task}", 1, after: $"{(task + 1) % Length}"))], Person("p"));

        Assert.InRange(Assert.Throws<InputException>(() => InstanceValidator.Validate(instance)).Message.Length, 50, 1000);
    }
}
