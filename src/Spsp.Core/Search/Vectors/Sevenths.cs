namespace Spsp.Core.Search.Vectors;

/// <summary>Alba and Chicano's eight levels of dedication, in sevenths of a person's time.</summary>
internal static class Sevenths
{
    public const int Bits = 3;
    public const int Levels = 1 << Bits;

    public static double Value(int level, double limit) => level / 7.0 * limit;

    public static int Level(double value, double limit) => (int)Math.Round(value / limit * 7);
}
