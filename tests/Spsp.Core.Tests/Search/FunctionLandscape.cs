using Spsp.Core.Evaluation;
using Spsp.Core.Search;
using Spsp.Core.Search.Vectors;

namespace Spsp.Core.Tests.Search;

/// <summary>A test function over the box from 0 to 10 in every coordinate.</summary>
internal sealed class FunctionLandscape : ILandscape
{
    private readonly int _dimensions;
    private readonly Func<double[], double> _function;

    public FunctionLandscape(int dimensions, Func<double[], double> function)
    {
        (_dimensions, _function, Limits) = (dimensions, function, new Lanes(Lanes.VectorsFor(dimensions)));
        Limits.Values[..dimensions].Fill(10);
    }

    public Lanes Limits { get; }

    /// <summary>Least, 0, where every coordinate is 3.</summary>
    public static double Sphere(double[] x) => x.Sum(value => (value - 3) * (value - 3));

    /// <summary>Least, 0, where every coordinate is 3, at the end of a curved valley.</summary>
    public static double Rosenbrock(double[] x) => x.Zip(x.Skip(1), (a, b) => (100 * Math.Pow(b - 2 - Math.Pow(a - 2, 2), 2)) + Math.Pow(3 - a, 2)).Sum();

    /// <summary>Least, 0, where every coordinate is 3, among a lattice of local minima.</summary>
    public static double Rastrigin(double[] x) => Sphere(x) + x.Sum(value => 10 - (10 * Math.Cos(2 * Math.PI * value)));

    public Score Evaluate(Lanes point) => new(_function(point.Values[.._dimensions].ToArray()));

    public Arena NewArena(TrialMonitor? monitor = null) => new(this, monitor ?? new TrialMonitor(new StopRules()), new RandomSource(1));
}
