using System.Globalization;
using Spsp.Core.Search;

namespace Spsp.Core.Generation;

/// <summary>A distribution from which the generator draws one of an instance's numbers.</summary>
internal abstract record Draw
{
    /// <summary>False for a range that runs backwards, or a negative deviation.</summary>
    public bool IsSound => this switch
    {
        UniformInt range => range.Least <= range.Most,
        Uniform range => range.Least <= range.Most,
        Normal normal => normal.Deviation >= 0,
        _ => true,
    };

    public static implicit operator Draw(int value) => new Constant(value);

    public abstract double Next(RandomSource random);

    /// <summary>A whole number from the least to the most, both included.</summary>
    public static Draw Between(int least, int most) => new UniformInt(least, most);

    internal sealed record Constant(double Value) : Draw
    {
        public override double Next(RandomSource random) => Value;
    }

    internal sealed record UniformInt(int Least, int Most) : Draw
    {
        public override double Next(RandomSource random) => Least + Math.Floor(random.NextDouble() * (Most + 1.0 - Least));
    }

    internal sealed record Uniform(double Least, double Most) : Draw
    {
        public override double Next(RandomSource random) => Least + (random.NextDouble() * (Most - Least));
    }

    internal sealed record Normal(double Mean, double Deviation) : Draw
    {
        public override double Next(RandomSource random)
        {
            var boxMuller = Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(Math.Tau * random.NextDouble());

            // Platforms differ in the last bit of Log and Cos; ten digits keep a seed's instance the same on all of them.
            return double.Parse((Mean + (Deviation * boxMuller)).ToString("G10", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
        }
    }

    internal sealed record Rounded(Draw Inner) : Draw
    {
        public override double Next(RandomSource random) => Math.Floor(Inner.Next(random) + 0.5);
    }
}
