using Spsp.Cli.Output;

namespace Spsp.Cli.Tests;

public sealed class TerminalLayoutTests
{
    [Theory]
    [InlineData("one two three", 7, "one two|three")]
    [InlineData("unbreakable", 4, "unbr|eaka|ble")]
    [InlineData("設計と実装", 5, "設計|と実|装")]
    [InlineData("two\nlines", 20, "two lines")]
    [InlineData("", 5, "")]
    public void Wrap_Text_FitsTheColumns(string text, int width, string lines) => Assert.Equal(lines.Split('|'), TerminalText.Wrap(text, width));

    [Fact]
    public void Lines_WideLettersAndLongText_StayAlignedWithinTheWidth() => Assert.Equal(
        [
            "",
            "Plan",
            "  Task               Cost",
            "  ----------------  -----",
            "  設計                  5",
            "  A name too long   1,000",
            "  for one line           ",
        ],
        TableLayout.Lines(new("Plan", "", 1, ["Task", "Cost"], [["設計", "5"], ["A name too long for one line", "1,000"]]), 25));
}
