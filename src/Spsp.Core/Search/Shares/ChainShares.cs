using System.Runtime.CompilerServices;
using Spsp.Core.Evaluation;

namespace Spsp.Core.Search.Shares;

/// <summary>
/// Shares the whole workforce among tasks as a unit flow along the precedence links. Tasks that run together lie on no
/// common chain, so nobody is overworked. Pairwise Frank-Wolfe steps move staff from the shortest staffed chain to the
/// longest; once all are equally long, nobody is ever idle.
/// </summary>
internal sealed class ChainShares
{
    // Node 0 is the project's start, task j is node j + 1, and the last node is its end.
    private readonly double[] _efforts;
    private readonly double[] _shares;
    private readonly double[] _durations;
    private readonly int[] _firstLinkInto;
    private readonly int[] _linkFrom;
    private readonly double[] _flows;
    private readonly double _totalEffort;
    private readonly Chain _longest;
    private readonly Chain _shortest;
    private readonly List<int> _gaining = [];
    private readonly List<int> _losing = [];

    public ChainShares(Problem problem, RandomSource random)
    {
        _efforts = [0, .. problem.Effort, 0];
        _totalEffort = problem.TotalEffort;
        int[][] sources =
        [
            [],
            .. problem.Predecessors.Select(tasks => tasks.Length > 0 ? tasks.Select(task => task + 1).ToArray() : [0]),
            [.. Enumerable.Range(1, problem.TaskCount).Where(node => problem.Successors[node - 1].Length == 0)],
        ];
        _linkFrom = [.. sources.SelectMany(nodes => nodes)];
        _firstLinkInto = new int[sources.Length + 1];
        for (var node = 0; node < sources.Length; node++)
        {
            _firstLinkInto[node + 1] = _firstLinkInto[node] + sources[node].Length;
        }

        (_shares, _durations, _flows) = (new double[_efforts.Length], new double[_efforts.Length], new double[_linkFrom.Length]);
        (_longest, _shortest) = (new Chain(_efforts.Length), new Chain(_efforts.Length));
        SpreadAtRandom(random);
    }

    private int End => _efforts.Length - 1;

    public double ShareOf(int task) => Math.Min(1, _shares[task + 1]);

    /// <summary>Takes one step, unless the duration is within this share of the least possible. Tells whether it did.</summary>
    public bool Improve(double tolerance)
    {
        FindChains();
        if (_longest.Lengths[End] <= _totalEffort * (1 + tolerance))
        {
            return false;
        }

        _longest.Mark(_linkFrom);
        _shortest.Mark(_linkFrom);
        _gaining.Clear();
        _losing.Clear();
        var most = 1.0;
        foreach (var node in _shortest.Nodes)
        {
            var isShared = _longest.Holds[node];
            most = isShared && _longest.LinksInto[node] == _shortest.LinksInto[node] ? most : Math.Min(most, _flows[_shortest.LinksInto[node]]);
            AddUnless(isShared, _losing, node);
        }

        foreach (var node in _longest.Nodes)
        {
            AddUnless(_shortest.Holds[node], _gaining, node);
        }

        var amount = BestAmount(most);
        Move(_shortest, _longest, -amount);
        Move(_longest, _shortest, amount);
        return amount > 0;
    }

    private void AddUnless(bool isShared, List<int> nodes, int node)
    {
        if (!isShared && _efforts[node] > 0)
        {
            nodes.Add(node);
        }
    }

    // Going backwards, each node splits its flow over the links into it by the work that lies behind each.
    private void SpreadAtRandom(RandomSource random)
    {
        var linksOut = new int[_efforts.Length];
        Array.ForEach(_linkFrom, node => linksOut[node]++);
        var behind = new double[_efforts.Length];
        for (var node = 1; node <= End; node++)
        {
            for (var link = _firstLinkInto[node]; link < _firstLinkInto[node + 1]; link++)
            {
                var from = _linkFrom[link];
                _flows[link] = (((behind[from] + _efforts[from]) / linksOut[from]) + (1e-9 * _totalEffort) + double.Epsilon) * (0.9 + (0.2 * random.NextDouble()));
                behind[node] += _flows[link];
            }
        }

        _shares[End] = 1;
        for (var node = End; node > 0; node--)
        {
            for (var link = _firstLinkInto[node]; link < _firstLinkInto[node + 1]; link++)
            {
                _flows[link] = _flows[link] / behind[node] * _shares[node];
                _shares[_linkFrom[link]] += _flows[link];
            }

            Retime(node);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindChains()
    {
        var (longest, shortest, linkFrom, flows) = (_longest.Lengths, _shortest.Lengths, _linkFrom, _flows);
        for (var node = 1; node < longest.Length; node++)
        {
            var (most, least, mostLink, leastLink) = (-1.0, double.PositiveInfinity, 0, _firstLinkInto[node]);
            for (var link = _firstLinkInto[node]; link < _firstLinkInto[node + 1]; link++)
            {
                if (longest[linkFrom[link]] > most)
                {
                    (most, mostLink) = (longest[linkFrom[link]], link);
                }

                if (flows[link] > 0 && shortest[linkFrom[link]] < least)
                {
                    (least, leastLink) = (shortest[linkFrom[link]], link);
                }
            }

            (longest[node], shortest[node]) = (most + _durations[node], least + _durations[node]);
            (_longest.LinksInto[node], _shortest.LinksInto[node]) = (mostLink, leastLink);
        }
    }

    // The amount that makes the two chains equally long, by Newton's method inside a shrinking bracket.
    private double BestAmount(double most)
    {
        if (Imbalance(most).Value >= 0)
        {
            return most;
        }

        var (low, high, amount) = (0.0, most, 0.0);
        for (var step = 0; step < 60; step++)
        {
            var (value, slope) = Imbalance(amount);
            (low, high) = value > 0 ? (amount, high) : (low, amount);
            var next = amount + (value / slope);
            if (Math.Abs(next - amount) <= 1e-3 * amount)
            {
                break;
            }

            amount = next > low && next < high ? next : (low + high) / 2;
        }

        return amount;
    }

    private (double Value, double Slope) Imbalance(double amount)
    {
        var (value, slope) = (0.0, 0.0);
        foreach (var node in _gaining)
        {
            var share = _shares[node] + amount;
            (value, slope) = (value + (_efforts[node] / share), slope + (_efforts[node] / (share * share)));
        }

        foreach (var node in _losing)
        {
            var share = Math.Max(0, _shares[node] - amount);
            (value, slope) = (value - (_efforts[node] / share), slope + (_efforts[node] / (share * share)));
        }

        return (value, slope);
    }

    private void Move(Chain chain, Chain other, double amount)
    {
        foreach (var node in chain.Nodes)
        {
            if (!other.Holds[node] || other.LinksInto[node] != chain.LinksInto[node])
            {
                _flows[chain.LinksInto[node]] += amount;
            }

            if (!other.Holds[node])
            {
                _shares[node] += amount;
                Retime(node);
            }
        }
    }

    private void Retime(int node) => _durations[node] = _efforts[node] > 0 ? _efforts[node] / _shares[node] : 0;

    /// <summary>The longest or the shortest way to every node, and the chain that this gives from the end back to the start.</summary>
    private sealed class Chain(int nodeCount)
    {
        public double[] Lengths { get; } = new double[nodeCount];

        public int[] LinksInto { get; } = new int[nodeCount];

        public List<int> Nodes { get; } = [];

        public bool[] Holds { get; } = new bool[nodeCount];

        public void Mark(int[] linkFrom)
        {
            Array.Clear(Holds);
            Nodes.Clear();
            for (var node = nodeCount - 1; node > 0; node = linkFrom[LinksInto[node]])
            {
                Holds[node] = true;
                Nodes.Add(node);
            }
        }
    }
}
