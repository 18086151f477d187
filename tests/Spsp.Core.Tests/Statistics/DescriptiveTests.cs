using Spsp.Core.Results;
using Spsp.Core.Statistics;

namespace Spsp.Core.Tests.Statistics;

public class DescriptiveTests
{
    [Fact]
    public void Describe_FourValues_MatchesTheHandCalculation()
    {
        var sample = Descriptive.Describe([9, 2, 4, 5])!;

        // The squares about the mean sum to 26, and t for 3 degrees of freedom is 3.182446.
        Assert.Equal((2, 5, 4.5, 9), (sample.Best, sample.Mean, sample.Median, sample.Worst));
        Assert.Equal(Math.Sqrt(26.0 / 3), sample.Deviation, 1e-12);
        Assert.Equal(5 + (3.182446 * Math.Sqrt(26.0 / 3) / 2), sample.Interval95!.High, 1e-5);
    }

    [Fact]
    public void Describe_OneValue_HasNoInterval() => Assert.Equal(new Distribution(3, 3, 3, 0, 3, null), Descriptive.Describe([3]));

    [Fact]
    public void Describe_NoValue_IsNull() => Assert.Null(Descriptive.Describe([]));
}
