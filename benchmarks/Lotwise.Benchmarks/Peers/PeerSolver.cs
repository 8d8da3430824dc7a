using Google.OrTools.LinearSolver;

namespace Lotwise.Benchmarks.Peers;

/// <summary>
/// A general solver for mixed-integer linear programs, set to run on one thread to gap 0. The defaults of these solvers
/// are made for far larger programs, so what costs more than it saves here is switched off.
/// </summary>
/// <param name="name">Its name in OR-Tools.</param>
/// <param name="settings">Its own parameters, one a line.</param>
internal sealed class PeerSolver(string name, string settings)
{
    private const string HighsSettings = """
        output_flag=false
        threads=1
        mip_rel_gap=0
        mip_abs_gap=0
        mip_detect_symmetry=false
        mip_allow_restart=false
        mip_heuristic_effort=0
        mip_heuristic_run_feasibility_jump=false
        mip_heuristic_run_rins=false
        mip_heuristic_run_rens=false
        mip_heuristic_run_root_reduced_cost=false
        """;

    private const string ScipSettings = """
        presolving/maxrounds=0
        presolving/maxrestarts=0
        separating/maxrounds=0
        separating/maxroundsroot=0
        branching/pscost/priority=100000
        conflict/enable=FALSE
        heuristics/alns/freq=-1
        heuristics/rens/freq=-1
        heuristics/rins/freq=-1
        heuristics/feaspump/freq=-1
        heuristics/locks/freq=-1
        heuristics/vbounds/freq=-1
        heuristics/clique/freq=-1
        heuristics/oneopt/freq=-1
        heuristics/shifting/freq=-1
        heuristics/intshifting/freq=-1
        heuristics/zirounding/freq=-1
        heuristics/randrounding/freq=-1
        heuristics/rounding/freq=-1
        heuristics/subnlp/freq=-1
        heuristics/trivial/freq=-1
        heuristics/completesol/freq=-1
        heuristics/farkasdiving/freq=-1
        """;

    public static PeerSolver Highs { get; } = new("HIGHS", HighsSettings);

    public static PeerSolver Scip { get; } = new("SCIP", ScipSettings);

    /// <summary>An empty program for this solver, which the caller disposes.</summary>
    public Solver CreateProgram() => Solver.CreateSolver(name);

    /// <exception cref="InvalidOperationException">The solver did not prove an optimum.</exception>
    public void Solve(Solver program)
    {
        program.SuppressOutput();
        program.SetSolverSpecificParametersAsString(settings);
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        var status = program.Solve(parameters);
        if (status != Solver.ResultStatus.OPTIMAL)
        {
            throw new InvalidOperationException($"{name} ended with {status}.");
        }
    }
}
