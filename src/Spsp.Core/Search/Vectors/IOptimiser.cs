namespace Spsp.Core.Search.Vectors;

/// <summary>A population search in an <see cref="Arena"/>, which keeps its best point.</summary>
internal interface IOptimiser
{
    void Start();

    void Advance();

    void Transfer(StateArchive archive);
}
