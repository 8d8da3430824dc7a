using Google.OrTools.LinearSolver;

namespace Lotwise.Benchmarks;

/// <summary>
/// Runs HiGHS or SCIP on one thread to gap 0. Their defaults are made for far larger programs, so what costs more than it
/// saves here is switched off.
/// </summary>
internal static class PeerSolvers
{
    private const string Highs = """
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

    private const string ScipHeuristics =
        "alns rens rins feaspump locks vbounds clique oneopt shifting intshifting zirounding randrounding rounding subnlp trivial completesol farkasdiving";

    private static readonly string Scip =
        """
            presolving/maxrounds=0
            presolving/maxrestarts=0
            separating/maxrounds=0
            separating/maxroundsroot=0
            branching/pscost/priority=100000
            conflict/enable=FALSE
            """ + string.Concat(ScipHeuristics.Split(' ').Select(heuristic => $"\nheuristics/{heuristic}/freq=-1"));

    public static void Run(Solver solver, string name)
    {
        solver.SuppressOutput();
        solver.SetSolverSpecificParametersAsString(name == "SCIP" ? Scip : Highs);
        using var parameters = new MPSolverParameters();
        parameters.SetDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        if (solver.Solve(parameters) is var status and not Solver.ResultStatus.OPTIMAL)
        {
            throw new InvalidOperationException($"{name} ended with {status}.");
        }
    }
}
