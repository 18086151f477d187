namespace Spsp.Core;

internal static class Tune
{
    public static double Get(string name, double value) => Environment.GetEnvironmentVariable("T_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : value;

    public static readonly double Taste = Get("Taste", 0.3);
    public static readonly double Haste = Get("Haste", 2);
    public static readonly double BuildHaste = Get("BuildHaste", 2);
    public static readonly double Patience = Get("Patience", 10);
    public static readonly double Slope = Get("Slope", 3);
    public static readonly double Hot = Get("Hot", 0.2);
    public static readonly double Cold = Get("Cold", 0.01);
    public static readonly double Smooth = Get("Smooth", 0.3);
    public static readonly double SmoothEnd = Get("SmoothEnd", 0);
    public static readonly double Whole = Get("Whole", 0);
    public static readonly double Cycles = Get("Cycles", 1);
    public static readonly int Reach = (int)Get("Reach", 6);
    public static readonly int Repicks = (int)Get("Repicks", 3);
    public static readonly int Tries = (int)Get("Tries", 8);
    public static readonly int Builds = (int)Get("Builds", 10);
    public static readonly int WinMin = (int)Get("WinMin", 6);
    public static readonly int WinSpread = (int)Get("WinSpread", 8);
    public static readonly double Follow = Get("Follow", 0.25);
    public static readonly double ShareNoise = Get("ShareNoise", 0.3);
    public static readonly double Quench = Get("Quench", 0.002);
    public static readonly double QPow = Get("QPow", 1);
    public static readonly double SmoothQ = Get("SmoothQ", 1);
    public static readonly double Shrink = Get("Shrink", 2);
    public static readonly double Other = Get("Other", 0);
    public static readonly double F = Get("F", 0.2);
    public static readonly double Kick = Get("Kick", 0.5);
    public static readonly double HeatSpread = Get("HeatSpread", 1);
    public static readonly double Accept = Get("Accept", 0);
    public static readonly int Active = (int)Get("Active", 1);
    public static readonly int Nb = (int)Get("Nb", 4);
    public static readonly int Passes = (int)Get("Passes", 100);
    public static readonly int LR = (int)Get("LR", 4);
    public static readonly double Bounce = Get("Bounce", 0.5);
    public static readonly double GapPow = Get("GapPow", 0.7);
    public static readonly double SmoothRand = Get("SmoothRand", 0);
    public static readonly int Patient = (int)Get("Patient", 3);
    public static readonly double ThriftP = Get("ThriftP", 0.5);
    public static readonly double Thrift = Get("Thrift", 0.6);
    public static readonly double Archive = Get("Archive", 0);
    public static readonly bool Stats = Get("Stats", 0) > 0;
    public static readonly int[] Mix = [.. (Environment.GetEnvironmentVariable("T_Mix") ?? "11211122210111").SelectMany((c, k) => Enumerable.Repeat(k, c - '0'))];
}
