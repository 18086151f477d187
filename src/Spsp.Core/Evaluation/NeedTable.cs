using System.Numerics;
using System.Runtime.CompilerServices;

namespace Spsp.Core.Evaluation;

/// <summary>Counts the skills and pins that teams leave unmet, with each team and each need's holders as a set of bits.</summary>
internal sealed class NeedTable
{
    private readonly int[] _teamOffsets;
    private readonly ulong[] _holders;

    public NeedTable(Problem problem)
    {
        Words = (problem.EmployeeCount + 63) / 64;
        _holders = new ulong[problem.Staffing.Sum(staffing => BitOperations.PopCount(staffing.Needs)) * Words];
        var offsets = new List<int>();
        foreach (var (task, staffing) in problem.Staffing.Index())
        {
            for (var rest = staffing.Needs; rest != 0; rest &= rest - 1)
            {
                var need = BitOperations.TrailingZeroCount(rest);
                foreach (var person in staffing.Candidates)
                {
                    _holders[(offsets.Count * Words) + (person / 64)] |= (staffing.Meets[person] >> need & 1) << (person % 64);
                }

                offsets.Add(task * Words);
            }
        }

        _teamOffsets = [.. offsets];
    }

    /// <summary>The words in one team's set.</summary>
    public int Words { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int CountUnmet(ReadOnlySpan<ulong> teams)
    {
        var (offsets, holders, words, unmet) = (_teamOffsets, _holders, Words, 0);
        for (var need = 0; need < offsets.Length; need++)
        {
            var present = teams[offsets[need]] & holders[need * words];
            for (var word = 1; word < words; word++)
            {
                present |= teams[offsets[need] + word] & holders[(need * words) + word];
            }

            unmet += present == 0 ? 1 : 0;
        }

        return unmet;
    }
}
