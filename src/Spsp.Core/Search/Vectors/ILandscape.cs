using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Vectors;

/// <summary>A function to minimise over a box from 0 to <see cref="Limits"/>.</summary>
internal interface ILandscape
{
    /// <summary>A coordinate whose limit is 0 is no variable.</summary>
    Lanes Limits { get; }

    Score Evaluate(Lanes point);
}
