using System.Numerics;

namespace Spsp.Core.Evaluation;

/// <summary>Finds a small team that meets a task's needs: greedily, and by exhaustive search where that is too large.</summary>
internal static class TeamCover
{
    // Set cover is NP-hard, so a task with dozens of skills must not be able to stall a run.
    private const int MostSteps = 200_000;

    /// <summary>A team within the limit if one is found, else a larger one.</summary>
    /// <param name="isExact">False where the search gave up, so that a team within the limit may still exist.</param>
    public static int[] Find(int[] candidates, ulong[] meets, ulong needs, int limit, out bool isExact)
    {
        var greedy = new List<int>();
        var unmet = needs;
        do
        {
            greedy.Add(candidates.MaxBy(person => BitOperations.PopCount(meets[person] & unmet)));
            unmet &= ~meets[greedy[^1]];
        }
        while (unmet != 0);

        isExact = true;
        if (greedy.Count <= limit)
        {
            return [.. greedy];
        }

        var distinct = candidates.DistinctBy(person => meets[person]).ToArray();
        var team = new List<int>();
        var steps = 0;
        var found = Extend(needs);
        isExact = steps <= MostSteps;
        return [.. found ? team : greedy];

        bool Extend(ulong open)
        {
            if (open == 0 || team.Count == limit)
            {
                return open == 0;
            }

            var firstNeed = open & (0 - open);
            foreach (var person in distinct)
            {
                if (++steps > MostSteps)
                {
                    return false;
                }

                if ((meets[person] & firstNeed) != 0)
                {
                    team.Add(person);
                    if (Extend(open & ~meets[person]))
                    {
                        return true;
                    }

                    team.RemoveAt(team.Count - 1);
                }
            }

            return false;
        }
    }
}
