using Spsp.Core.Evaluation;
using Spsp.Core.Model;
using Spsp.Core.Search;
using Spsp.Core.Search.Vectors;
using static Spsp.Core.Tests.Fixtures.Projects;

namespace Spsp.Core.Tests.Search;

public class OperatorTests
{
    private const int Many = 8000;

    [Fact]
    public void Mutate_RandOne_IsOriginPlusScaledDifferenceWithinTheBox()
    {
        var mutant = Filled(8, 0);

        VectorOperators.Mutate(mutant, Of(1, 1, 9, 4), Of(5, 0, 8, 4), Of(3, 6, 2, 4), 0.5, Of(10, 10, 10, 0));

        Assert.Equal([2, 0, 10, 0], mutant.Values[..4].ToArray());
    }

    [Fact]
    public void Mutate_RandOne_DrawsThreeDistinctMembersOtherThanTheTarget()
    {
        var arena = new FunctionLandscape(1, FunctionLandscape.Sphere).NewArena();
        var (population, mutant, seen) = (arena.NewPopulation(4), arena.NewCandidate(), new HashSet<double>());
        foreach (var (member, value) in population.Zip<Candidate, double>([9, 3, 4, 8]))
        {
            member.Point.Values[0] = value;
        }

        for (var draw = 0; draw < 200; draw++)
        {
            new RandomMutation(arena, 0.5).Mutate(population, 0, mutant);
            seen.Add(mutant.Point.Values[0]);
        }

        Assert.Equal([1, 1.5, 5, 6.5, 7.5, 8.5], seen.Order());
    }

    [Theory]
    [InlineData(0, 1, 1)]
    [InlineData(0.3, 2250, 2550)]
    [InlineData(1, Many, Many)]
    public void Cross_Binomial_KeepsTheRatesShareOfTheMutantAndOneForCertain(double rate, int least, int most)
    {
        var mutant = Filled(Many, 1);

        VectorOperators.Cross(mutant, Filled(Many, 2), rate, certain: 77, new LaneNoise(new RandomSource(1)));

        Assert.InRange(mutant.Values.Count(1), least, most);
        Assert.Equal(Many, mutant.Values.Count(1) + mutant.Values.Count(2));
        Assert.Equal(1, mutant.Values[77]);
    }

    [Fact]
    public void Fly_Particle_FollowsTheVelocityEquation()
    {
        var (position, velocity, noise) = (Filled(8, 5), Filled(8, 1), new LaneNoise(new RandomSource(1)));
        var sameDraws = noise.State;
        var (r1, r2) = (sameDraws.Next(), sameDraws.Next());

        ParticleSwarm.Fly(position, velocity, Filled(8, 7), Filled(8, 4), Filled(8, 10), new(0.5, 1.5, 2, TopSpeed: 0.2), noise);

        for (var i = 0; i < 8; i++)
        {
            var expected = Math.Clamp((0.5 * 1) + (1.5 * r1[i] * (7 - 5)) + (2 * r2[i] * (4 - 5)), -2, 2);
            Assert.Equal(expected, velocity.Values[i], 1e-12);
            Assert.Equal(5 + expected, position.Values[i], 1e-12);
        }
    }

    [Fact]
    public void Cross_TwoDimensional_TakesOppositeCornersFromEachParent()
    {
        var problem = new Problem(Project([Job("a", 1), Job("b", 1), Job("c", 1)], Person("x"), Person("y"), Person("z")), Rules.Paper);
        var child = problem.NewMatrix();

        GeneticAlgorithm.Cross(problem, child, Filled(24, 1), Filled(24, 2), taskCut: 1, employeeCut: 2);

        Assert.Equal([[1, 1, 2], [2, 2, 1], [2, 2, 1]], Enumerable.Range(0, 3).Select(task => problem.Row(child, task).ToArray()));
    }

    [Fact]
    public void Mutate_Bits_FlipsEachOfThreeWithTheProbability()
    {
        var child = Filled(Many, 0);

        GeneticAlgorithm.Mutate(new FunctionLandscape(Many, FunctionLandscape.Sphere).NewArena(), child, 0.1);

        var levels = child.Values.ToArray().Select(value => value * 7 / 10).ToArray();
        Assert.All(levels, level => Assert.Equal(Math.Round(level), level, 1e-12));
        Assert.All([1, 2, 4], bit => Assert.InRange(levels.Count(level => ((int)Math.Round(level) & bit) != 0), 700, 900));
    }

    [Fact]
    public void Tournament_OfTwo_ChoosesByRank()
    {
        var random = new RandomSource(1);
        Candidate[] population = [.. Enumerable.Range(0, 3).Select(rank => new Candidate(new Lanes(1)) { Score = new(rank) })];

        var winners = Enumerable.Range(0, 3000).Select(_ => GeneticAlgorithm.Tournament(population, random).Score.Objective).ToList();

        Assert.InRange(winners.Count(rank => rank == 0), 1900, 2100);
        Assert.DoesNotContain(2, winners);
    }

    [Theory]
    [InlineData(0, 1.0 / 8)]
    [InlineData(1, (0.75 / 8) + (0.25 * 0.93))]
    [InlineData(100, 0.93)]
    public void Walk_AfterReinforcements_TakesTheLevelInProportionToItsPheromone(int reinforcements, double share)
    {
        // 640 strays among 8,000 choices put each level's floor at 0.01, which leaves 0.93 for the trail.
        var colony = new AntColony(new FunctionLandscape(Many, FunctionLandscape.Sphere).NewArena(), 1, evaporation: 0.25, straysPerAnt: 640);
        var (trail, path) = (Filled(Many, Sevenths.Value(5, 10)), Filled(Many, 0));
        for (var count = 0; count < reinforcements; count++)
        {
            colony.Reinforce(trail);
        }

        colony.Walk(path);

        Assert.Equal(share, (double)path.Values.Count(trail.Values[0]) / Many, 0.015);
        Assert.Equal(Sevenths.Levels, path.Values.ToArray().Distinct().Count());
    }

    private static Lanes Of(params double[] values)
    {
        var lanes = new Lanes(Lanes.VectorsFor(values.Length));
        values.CopyTo(lanes.Values);
        return lanes;
    }

    private static Lanes Filled(int count, double value) => Of([.. Enumerable.Repeat(value, count)]);
}
