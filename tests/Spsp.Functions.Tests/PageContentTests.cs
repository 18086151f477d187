using System.Text.RegularExpressions;
using Spsp.Core.Options;
using Spsp.Functions.Web;

namespace Spsp.Functions.Tests;

public sealed partial class PageContentTests
{
    [Fact]
    public void Html_EachField_IsARunOptionWithAllItsChoices()
    {
        var fields = Field().Matches(PageContent.Html);

        Assert.NotEmpty(fields);
        Assert.All(fields, field =>
        {
            var option = Assert.Single(OptionCatalog.All, known => known.Name == field.Groups["name"].Value);
            var offered = Choice().Matches(field.Groups["choices"].Value).Select(choice => choice.Groups["value"].Value);
            Assert.Equal(option.Choices.Order(), offered.Order());
        });
    }

    [GeneratedRegex("""<input name="(?<name>\w+)"|<select name="(?<name>\w+)">(?<choices>.*?)</select>""", RegexOptions.Singleline)]
    private static partial Regex Field();

    [GeneratedRegex("""<option value="(?<value>[^"]+)"|<option>(?<value>[^<]+)""")]
    private static partial Regex Choice();
}
