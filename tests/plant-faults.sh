#!/usr/bin/env bash
# Plants one small fault at a time in a copy of the library, and expects the tests of that part to notice.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$(dirname "$0")/.."
git ls-files -z | xargs -0 tar -cf - | tar -xf - -C "$work"
cd "$work"
missed=0

# plant FILE TESTS CORRECT FAULTY
plant() {
  local file=src/Lotwise/$1 source
  source=$(<"$file")
  [[ $source == *"$3"* ]] || { echo "$1 no longer has: $3"; exit 2; }
  printf '%s\n' "${source/"$3"/"$4"}" >"$file"
  dotnet build tests/Lotwise.Tests -p:RunAnalyzers=false -p:TreatWarningsAsErrors=false >log || { cat log; exit 2; }
  dotnet test tests/Lotwise.Tests --no-build --filter "$2" >log 2>&1 || true
  if grep -q '\[FAIL\]' log; then
    echo "caught  $1: $3 -> $4"
  else
    echo "MISSED  $1: $3 -> $4"
    missed=1
  fi
  printf '%s\n' "$source" >"$file"
}

loop=Solving/ClosedLoop
plant $loop/LineBound.cs One_line 'hasBothEnds ? 0 : 1' 'hasBothEnds ? 0 : 0.9'
plant $loop/LineBound.cs One_line 'stairs.EndsUp ? 1 - stairs.X' 'stairs.EndsUp ? 1.1 - stairs.X'
plant $loop/LineBound.cs One_line '- (last * last)' ''
plant $loop/TwoLineBound.cs Two_line 'flat.Level), raiseCost)' 'flat.Level), 1.1 * raiseCost)'
plant $loop/StockBound.cs ShapeBound 'buyer.Less(first.Weight)' 'buyer'
plant $loop/ShapeFloors.cs ShapeBound 'With(Cover(first), Cover(first),' 'With(BatchSize(second), opening,'
plant $loop/TwoLineBound.cs Two_line '2 * steepRoot / (steepRoot + flatRoot)' '1'
plant $loop/StockBound.cs ShapeBound 'startHasFloor ? stairs : stairs.StartingFree()' 'stairs'
plant $loop/StockBound.cs ShapeBound 'Math.Min(1, gapCost / upper)' '1'
plant $loop/StockBound.cs ShapeBound 'Math.Min(1, weight * surplus / price)' '0'
plant $loop/ShapeFloors.cs ShapeBound 'Shape.RunsOf(first) - 1' 'Shape.RunsOf(first)'
plant $loop/ShapeFloors.cs ShapeBound 'new Stairs(0, 0, double.PositiveInfinity' 'new Stairs(0, 0, Shape.Runs / 2'
plant $loop/TriangleBound.cs Triangle 'pairs / (pairs + 1)' '1.02'
plant $loop/RemainderMemo.cs Memo 'entry.BuyerOpening - progress.BuyerOpening' '0'
plant $loop/Loop.cs every_run 'GapCost > Math.Max(0, AreaValue)' 'GapCost > Math.Max(0, AreaValue / 2)'
plant $loop/OrderPlacement.cs CountBound '(2.0 * size) + 1' '(2.0 * size) + 2'
plant $loop/RunSearch.cs Audit 'lattice.Waiting(progress) - loop.Rounding' '(1.05 * lattice.Waiting(progress))'
plant Solving/Counts/Relaxation.cs CountBound '2 * term.Price * term.Pace' '2.01 * term.Price * term.Pace'
plant Solving/Counts/Relaxation.cs CountBound 'return Math.Min(below, above)' 'return below'
plant Solving/Counts/Cell.cs CountBound 'rest > 0 ? 2 * beforeOrders / rest' 'rest > 0 ? beforeOrders / rest'
plant Solving/Counts/LimitedRelaxation.cs Limit 'next.Cost - (rent * store)' 'next.Cost - (0.9 * rent * store)'
plant Solving/Counts/WindowRelaxation.cs Limit 'Settle(term, low)' 'Settle(term, low + 1)'
plant $loop/Lattice.cs Limit '(batches + runs - 1) / runs' '(batches + runs) / runs'
plant $loop/ShapeFloors.cs Limit '.Surplus) / Shape.RunsOf(kind)' '.Surplus)'
plant Solving/Patterns/Pattern.cs TimedEnumeration 'Triangle(chain, kind) / RunsOf(kind)' 'Triangle(chain, kind)'
plant Solving/Layouts/Layout.cs TimedEnumeration 'first + (gain < 0 ? -gain : 0)' 'first'
plant Solving/Buyers/Booking.cs LineAndBuyer 'runsOut + delay]' 'runsOut + (delay / 2)]'
plant Solving/Buyers/BuyerFloors.cs LineAndBuyer 'Runs(kind, rate, mostRuns)' 'Runs(kind, 2 * rate, mostRuns)'
plant Solving/Rates/RateSpan.cs Disposal 'Rebate = Reach * slope' 'Rebate = Reach * slope / 8'
plant Solving/Rates/RateSpan.cs Disposal 'Math.Max(0, left + right - (2 * middle)) + (6 * holding * Pace * Reach * Reach)' '0'
plant Solving/EmissionsRoom.cs Carbon '(PerRun * runs) +' '(1.1 * PerRun * runs) +'
plant Uncertainty/Shortages.cs Simulation 'end - (start > stock ? start : stock)' '0.8 * (end - stock)'
plant Scheduling/Lot.cs Scheduling 'to.Demand) - to.Transit' 'to.Demand)'
plant Scheduling/Outlet.cs Scheduling 'Math.Floor((most / pack) + 1e-9)' 'Math.Ceiling(most / pack)'
plant Replay/Replayer.cs Replay 'returns.Average(returns.Opening)' 'returns.Average(returns.Opening * 1.000001)'
plant Replay/MaterialWalk.cs Replay 'int wait = 1' 'int wait = 2'
exit $missed
