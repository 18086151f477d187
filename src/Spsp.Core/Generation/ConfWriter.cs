using System.Globalization;
using System.Text;
using Spsp.Core.Model;

namespace Spsp.Core.Generation;

/// <summary>Writes a generated instance, whose ids and skills are numbers from 0, as a <c>.conf</c> file.</summary>
internal static class ConfWriter
{
    public static string Write(Instance instance)
    {
        var text = new StringBuilder();
        var arcs = instance.Tasks.SelectMany(task => task.Predecessors.Select(from => $"{from} {task.Id}")).ToList();
        var skills = instance.Tasks.SelectMany(task => task.Skills).Concat(instance.Employees.SelectMany(person => person.Skills));
        Line($"# {instance.Name}");
        Line($"task.number={instance.Tasks.Count}");
        Line($"employee.number={instance.Employees.Count}");
        Line($"skill.number={skills.Select(skill => int.Parse(skill, CultureInfo.InvariantCulture) + 1).DefaultIfEmpty().Max()}");
        foreach (var task in instance.Tasks)
        {
            Line($"task.{task.Id}.cost={task.Effort}");
            List($"task.{task.Id}.skill", task.Skills);
        }

        foreach (var person in instance.Employees)
        {
            Line($"employee.{person.Id}.salary={person.Salary}");
            List($"employee.{person.Id}.skill", person.Skills);
        }

        List("graph.arc", arcs);
        return text.ToString();

        void Line(FormattableString line) => text.Append(line.ToString(CultureInfo.InvariantCulture)).Append('\n');

        void List(string key, IReadOnlyList<string> values)
        {
            Line($"{key}.number={values.Count}");
            foreach (var (k, value) in values.Index())
            {
                Line($"{key}.{k}={value}");
            }
        }
    }
}
