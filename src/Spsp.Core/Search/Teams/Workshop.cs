using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Teams;

/// <summary>The parts of one trial's team search, wired around a single draft.</summary>
internal sealed class Workshop
{
    public Workshop(Problem problem, Goal goal, TrialMonitor monitor, RandomSource random)
    {
        (Problem, Monitor, Random) = (problem, monitor, random);
        var slots = new Slots(problem);
        var draft = new Draft(problem, slots);
        var timeline = new Timeline(problem, slots, draft);
        var picker = new TeamPicker(problem, slots, random);
        var window = new Window(problem, slots, draft, timeline, picker);
        ExactTimes = new ExactTimes(problem, slots);
        Judge = new Judge(problem, goal, ExactTimes, monitor);
        Builder = new PlanBuilder(problem, draft, timeline, picker, random);
        Variation = new PlanVariation(problem, random);
        DirectSearch = new DirectSearch(draft, timeline, window, new Moves(problem, slots, draft, timeline, window, random), Judge, monitor, random);
    }

    public Problem Problem { get; }

    public TrialMonitor Monitor { get; }

    public RandomSource Random { get; }

    public ExactTimes ExactTimes { get; }

    public Judge Judge { get; }

    public PlanBuilder Builder { get; }

    public PlanVariation Variation { get; }

    public DirectSearch DirectSearch { get; }
}
