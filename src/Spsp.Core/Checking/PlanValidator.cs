using Spsp.Core.Model;
using Spsp.Core.Results;

namespace Spsp.Core.Checking;

/// <summary>Refuses a plan that is not about the instance, or whose numbers mean nothing.</summary>
internal static class PlanValidator
{
    public static void Validate(Instance instance, IReadOnlyList<ScheduledTask> plan)
    {
        var tasks = instance.Tasks.Select(task => task.Id).ToHashSet();
        var people = instance.Employees.Select(person => person.Id).ToHashSet();
        var (seenTasks, seenPeople, problems) = (new HashSet<string>(), new HashSet<string>(), new List<InputProblem>());
        foreach (var task in plan)
        {
            if (!tasks.Contains(task.Id))
            {
                Refuse(task, "The project has no such task; check the plan against the project that it was made for.");
            }

            if (!seenTasks.Add(task.Id))
            {
                Refuse(task, "The plan lists this task twice; keep one.");
            }

            if (double.IsInfinity(task.Start) || double.IsInfinity(task.Finish))
            {
                Refuse(task, "Its start or finish is infinite; give months from the project's start.");
            }

            seenPeople.Clear();
            foreach (var member in task.Team)
            {
                var fault = !people.Contains(member.Employee) ? "is not in the project; correct the name"
                    : !seenPeople.Add(member.Employee) ? "is in its team twice; keep one"
                    : member.Dedication is not (0 or (> 1e-200 and < 1e200)) ? "has no usable dedication; give a share of full time, such as 0.5"
                    : null;
                if (fault is not null)
                {
                    Refuse(task, $"'{member.Employee}' {fault}.");
                }
            }
        }

        InputException.ThrowIfAny(problems);

        void Refuse(ScheduledTask task, string message) => problems.Add(new($"plan, task '{task.Id}'", message));
    }
}
