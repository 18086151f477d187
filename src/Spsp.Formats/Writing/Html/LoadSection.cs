using Spsp.Formats.Writing.Charts;

namespace Spsp.Formats.Writing.Html;

internal static class LoadSection
{
    // Shared among the people, this bounds the page's size.
    private const int MostSteps = 30_000;
    private const int MostStepsEach = 600;

    public static Markup Draw(PlanView plan, TimeAxis axis)
    {
        var shortest = plan.Best.Duration / Math.Clamp(MostSteps / plan.People.Count, 20, MostStepsEach);
        List<(Markup, string)> legend = [(Frame.Swatch("busy"), "Working"), (Frame.Swatch("free"), "Available")];
        if (!plan.Best.Feasible && plan.Best.Overwork > 0)
        {
            legend.Add((Frame.Swatch("over"), "Overworked"));
        }

        return Timeline.Draw(plan, axis, "", "Person", legend, new Markup().AddEach(plan.People, person => Row(plan, axis, person, shortest)));
    }

    private static Markup Row(PlanView plan, TimeAxis axis, PersonRow person, double shortest)
    {
        var availability = person.Person.MaxDedication;
        var steps = LoadProfile.Thin(LoadProfile.Of(person), shortest, availability).ToList();
        var peak = steps.Select(step => step.Load).DefaultIfEmpty().Max();
        var top = Math.Max(1, Math.Max(availability, peak));

        Markup Area(string style, double floor, IEnumerable<LoadStep> parts)
        {
            var path = new Markup().Add($"<path class=\"{style}\" d=\"");
            var (bottom, reached) = (100 - (100 * floor / top), double.NaN);
            foreach (var step in parts)
            {
                var left = 1000 * axis.Share(step.From);
                if (double.IsNaN(reached))
                {
                    path.Add($"M{left:0.#} {bottom:0.#}");
                }
                else if (left - reached > 0.05)
                {
                    path.Add($"V{bottom:0.#}H{left:0.#}");
                }

                reached = Math.Max(1000 * axis.Share(step.To), style == "over" ? left + 2 : 0);
                path.Add($"V{100 - (100 * step.Load / top):0.#}H{reached:0.#}");
            }

            return double.IsNaN(reached) ? new Markup() : path.Add($"V{bottom:0.#}z\"/>");
        }

        var overwork = steps.Where(step => LoadProfile.IsOverwork(step, availability)).ToList();
        var drawing = new Markup().Add($"""<svg y="14%" height="72%" viewBox="0 0 1000 100" preserveAspectRatio="none">""")
            .Add($"{Area("free", 0, [new(0, plan.Best.Duration, availability)])}{Area("busy", 0, steps)}{Area("over", availability, overwork)}</svg>");
        var detail = person.Jobs.Count == 0 ? "Not needed"
            : $"{Figures.Percent(person.Load.Utilisation)} busy" + (availability == 1 ? "" : $", on a {Figures.Percent(availability)} week")
                + (overwork.Count > 0 ? $"; peak {Figures.Percent(peak)}" : "");
        return Timeline.Row(overwork.Count > 0 ? "broken" : "", person.Name, (detail, axis.Share(plan.Best.Duration)), $"{person.Name}\n{detail}", new Markup(), drawing);
    }
}
