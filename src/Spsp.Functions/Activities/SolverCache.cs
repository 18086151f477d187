using Microsoft.Extensions.Caching.Memory;
using Spsp.Core.Runs;
using Spsp.Functions.Jobs;
using Spsp.Functions.Storage;

namespace Spsp.Functions.Activities;

/// <summary>Keeps the solvers of the searches in progress, since loading an instance and working out its bound can take longer than a trial.</summary>
internal sealed class SolverCache(WorkStore work) : IDisposable
{
    // In pairs of a task and a person, which is what a solver's memory grows with.
    private const long Capacity = 50_000_000;
    private const long LeastSize = Capacity / 200;

    private readonly MemoryCache _solvers = new(new MemoryCacheOptions { SizeLimit = Capacity });

    public async Task<Solver> GetAsync(SearchKey search)
    {
        if (_solvers.Get<Solver>(search) is { } known)
        {
            return known;
        }

        var solver = (await work.ReadInputAsync<SearchInput>(search.Job, search.Name())).CreateSolver();
        var size = Math.Max(LeastSize, (long)solver.Instance.Tasks.Count * solver.Instance.Employees.Count);
        return _solvers.Get<Solver>(search) ?? _solvers.Set(search, solver, new MemoryCacheEntryOptions { Size = size, SlidingExpiration = TimeSpan.FromMinutes(2) });
    }

    public void Dispose() => _solvers.Dispose();
}
