namespace Spsp.Tests.Support;

/// <summary>Third-party instances and reference results, which live outside the repository.</summary>
internal static class ReferenceData
{
    private static readonly string Folder = Environment.GetEnvironmentVariable("SPSP_DATA") ?? Repository.PathOf("../shared/data");

    /// <summary>The full path of a file or folder. A test that asks for an absent one is skipped.</summary>
    public static string PathOf(string relativePath)
    {
        var path = Path.Combine(Folder, relativePath);
        if (!Path.Exists(path))
        {
            var reason = $"The reference data '{relativePath}' is absent; set SPSP_DATA to its folder.";
#if XUNIT
            Assert.Skip(reason);
#else
            throw new FileNotFoundException(reason);
#endif
        }

        return path;
    }
}
