using static System.FormattableString;

namespace Spsp.Core.Model;

/// <summary>Finds what makes an instance unsound or impossible, whatever file it came from.</summary>
/// <param name="placeOf">Where a value stood in the source, for the messages.</param>
internal sealed class InstanceValidator(Instance instance, Func<InstanceField, string?> placeOf)
{
    // Far beyond any project, yet small enough that sums and quotients of these values stay finite.
    private const double MostEffort = 1e9;
    private const double LeastEffort = 1e-9;
    private const double MostSalary = 1e18;
    private const double MostDedication = 1000;
    private const double LeastDedication = 1e-6;

    // The search keeps a task's skills and pins as the bits of one word.
    private const int MostNeeds = 64;

    private const int MostCyclesShown = 10;
    private const int MostCycleLinksShown = 30;

    private readonly List<InputProblem> _problems = [];

    /// <summary>Throws one <see cref="InputException"/> with every cause, the reader's own included.</summary>
    public static void Validate(Instance instance, Func<InstanceField, string?>? placeOf = null, IEnumerable<InputProblem>? readerProblems = null)
    {
        var validator = new InstanceValidator(instance, placeOf ?? (_ => null));
        validator._problems.AddRange(readerProblems ?? []);
        validator.CheckProject();
        validator.CheckEmployees();
        validator.CheckTasks();
        var unsound = validator._problems.Count > 0;
        validator.CheckSkillsAreHeld();
        InputException.ThrowIfAny(validator._problems, unsound ? InputFault.Invalid : InputFault.Impossible);
    }

    private void CheckProject()
    {
        var project = new InstanceField(FieldKind.Project);
        var calendar = instance.Calendar;
        Require(instance.Tasks.Count > 0, project, () => "The project has no tasks; add at least one.");
        Require(instance.Employees.Count > 0, project, () => "The project has no people; add at least one.");
        Require(instance.Deadline is null or (> 0 and < double.PositiveInfinity), project, () => "The deadline must lie after the project's start.");
        Require(instance.Budget is null or (>= 0 and < double.PositiveInfinity), project, () => "The budget must be a number, 0 or more.");
        Require(calendar.HoursPerDay is > 0 and <= 24, project, () => "Hours per day must be above 0 and at most 24.");
        Require(calendar.DaysPerWeek is >= 1 and <= 7, project, () => "Days per week must be from 1 to 7.");
        Require(calendar.DaysPerMonth is null or (>= 1 and <= 31), project, () => "Days per month must be from 1 to 31.");
    }

    private void CheckEmployees()
    {
        var seen = new HashSet<string>();
        foreach (var (i, person) in instance.Employees.Index())
        {
            Require(!string.IsNullOrWhiteSpace(person.Id), new(FieldKind.EmployeeId, i), () => "A person has no id or name; give one.");
            Require(seen.Add(person.Id) || string.IsNullOrWhiteSpace(person.Id), new(FieldKind.EmployeeId, i), () => $"Two people are called '{person.Id}'; give each a different id.");
            Require(person.Salary is >= 0 and <= MostSalary, new(FieldKind.EmployeeSalary, i),
                () => Invariant($"The salary of '{person.Label}' is {person.Salary}; give a number from 0 to {MostSalary:0e0}."));
            Require(person.MaxDedication is 0 or (>= LeastDedication and <= MostDedication), new(FieldKind.EmployeeMaxDedication, i),
                () => Invariant($"The availability of '{person.Label}' is {person.MaxDedication}; give a share of full time, such as 0.5 or 1."));
        }
    }

    private void CheckTasks()
    {
        var positions = new Dictionary<string, int>();
        foreach (var (j, task) in instance.Tasks.Index())
        {
            Require(!string.IsNullOrWhiteSpace(task.Id), new(FieldKind.TaskId, j), () => "A task has no id or name; give one.");
            Require(positions.TryAdd(task.Id, j) || string.IsNullOrWhiteSpace(task.Id), new(FieldKind.TaskId, j), () => $"Two tasks are called '{task.Id}'; give each a different id.");
            Require(task.Effort is 0 or (>= LeastEffort and <= MostEffort), new(FieldKind.TaskEffort, j),
                () => Invariant($"The effort of task '{task.Label}' is {task.Effort}; give 0 for a milestone, or person-months from {LeastEffort:0e0} to {MostEffort:0e0}."));
            Require(task.MaxTeamSize is null or >= 1, new(FieldKind.TaskMaxTeamSize, j),
                () => Invariant($"The team size of task '{task.Label}' is {task.MaxTeamSize}; give 1 or more, or leave it out."));
            Require(task.Skills.Distinct().Count() + task.MustInclude.Distinct().Count() <= MostNeeds, new(FieldKind.TaskSkill, j),
                () => Invariant($"Task '{task.Label}' names more than {MostNeeds} skills and required people; split it."));
            Require(task.EarliestStart is >= 0 and <= MostEffort, new(FieldKind.TaskEarliestStart, j),
                () => Invariant($"The earliest start of task '{task.Label}' is {task.EarliestStart}; give a time at or after the project's start."));
        }

        var people = instance.Employees.Select(person => person.Id).ToHashSet();
        foreach (var (j, task) in instance.Tasks.Index())
        {
            CheckReferences(j, FieldKind.TaskPredecessor, task.Predecessors, positions.ContainsKey, "task");
            CheckReferences(j, FieldKind.TaskMustInclude, task.MustInclude, people.Contains, "person");
            CheckReferences(j, FieldKind.TaskMustExclude, task.MustExclude, people.Contains, "person");
            foreach (var (item, id) in task.MustExclude.Index())
            {
                Require(!task.MustInclude.Contains(id), new(FieldKind.TaskMustExclude, j, item),
                    () => $"'{id}' both must and must not be on task '{task.Label}'; remove one of the two.");
            }
        }

        CheckCycles(positions);
    }

    private void CheckReferences(int task, FieldKind kind, IReadOnlyList<string> ids, Func<string, bool> exists, string noun)
    {
        foreach (var (item, id) in ids.Index())
        {
            Require(exists(id), new(kind, task, item),
                () => $"Task '{instance.Tasks[task].Label}' refers to {noun} '{id}', but there is no such {noun}; correct or remove it.");
        }
    }

    // A depth-first walk on a stack of its own, since a chain of tasks can be deeper than the call stack.
    private void CheckCycles(Dictionary<string, int> positions)
    {
        var visited = new bool[instance.Tasks.Count];
        var onPath = new bool[instance.Tasks.Count];
        var path = new List<(int Task, int Item)>();
        var reported = 0;
        for (var root = 0; root < visited.Length; root++)
        {
            Enter(root);
            while (path.Count > 0)
            {
                var (task, item) = path[^1] = (path[^1].Task, path[^1].Item + 1);
                var predecessors = instance.Tasks[task].Predecessors;
                if (item == predecessors.Count)
                {
                    onPath[task] = false;
                    path.RemoveAt(path.Count - 1);
                }
                else if (positions.TryGetValue(predecessors[item], out var predecessor))
                {
                    if (onPath[predecessor] && reported++ < MostCyclesShown)
                    {
                        ReportCycle(path[path.FindIndex(step => step.Task == predecessor)..]);
                    }

                    Enter(predecessor);
                }
            }
        }

        void Enter(int task)
        {
            if (!visited[task])
            {
                visited[task] = onPath[task] = true;
                path.Add((task, -1));
            }
        }
    }

    private void ReportCycle(List<(int Task, int Item)> cycle)
    {
        cycle.Reverse();
        var shown = cycle.Take(MostCycleLinksShown).ToList();
        var names = shown.Select(NameOf).Concat(shown.Count < cycle.Count ? ["..."] : []).Append(NameOf(cycle[0]));
        var places = shown.Select(step => placeOf(new(FieldKind.TaskPredecessor, step.Task, step.Item))).OfType<string>().Distinct().ToList();
        _problems.Add(new(
            places.Count > 0 ? string.Join("; ", places) : null,
            $"Tasks wait for each other in a cycle, {string.Join(" -> ", names)}; remove one of these links."));

        string NameOf((int Task, int Item) step) => $"'{instance.Tasks[step.Task].Label}'";
    }

    private void CheckSkillsAreHeld()
    {
        if (instance.Employees.Count == 0)
        {
            return;
        }

        var available = instance.Employees.Where(person => person.MaxDedication != 0).ToList();
        Require(available.Count > 0, new(FieldKind.EmployeeMaxDedication), () => "Everybody's availability is 0; give somebody time to work.");
        var held = available.SelectMany(person => person.Skills).ToHashSet();
        foreach (var (j, task) in instance.Tasks.Index().Where(entry => entry.Item.Effort > 0))
        {
            foreach (var (item, skill) in task.Skills.Index())
            {
                Require(held.Contains(skill), new(FieldKind.TaskSkill, j, item),
                    () => $"Task '{task.Label}' needs skill '{skill}', which nobody available holds; give it to somebody or take it off the task.");
            }
        }
    }

    private void Require(bool holds, InstanceField field, Func<string> message)
    {
        if (!holds)
        {
            _problems.Add(new(placeOf(field), message()));
        }
    }
}
