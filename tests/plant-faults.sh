#!/usr/bin/env bash
# Plants one small fault at a time in a copy of the library, and expects the tests of that part to notice.
# With --check it builds nothing, and only verifies that each quoted text still stands in its file.
set -euo pipefail
cd "$(dirname "$0")/.."

case "$*" in
  '') check_only=false ;;
  --check) check_only=true ;;
  *) echo "usage: $0 [--check]" >&2; exit 2 ;;
esac
status=0

# build PROJECT [OPTION...]
build() {
  dotnet build "$@" -p:RunAnalyzers=false -p:TreatWarningsAsErrors=false >log || { cat log; exit 2; }
}

# plant FILE TEST_FILTER CORRECT FAULTY
plant() {
  local file=src/Lotwise/$1 filter=$2 correct=$3 faulty=$4 source
  if ! grep -qF -- "$correct" "$file"; then
    echo "$0: $file no longer has: $correct" >&2
    status=2
    return
  fi
  if $check_only; then
    return
  fi

  source=$(<"$file")
  printf '%s\n' "${source/"$correct"/"$faulty"}" >"$file"
  # No fault changes a signature, so the tests need not be built again.
  build src/Lotwise --no-restore
  cp src/Lotwise/bin/Debug/net10.0/Lotwise.{dll,pdb} tests/Lotwise.Tests/bin/Debug/net10.0/
  dotnet test tests/Lotwise.Tests/bin/Debug/net10.0/Lotwise.Tests.dll --filter "$filter" >log 2>&1 || true
  if grep -q '\[FAIL\]' log; then
    echo "caught  $1: $correct -> $faulty"
  else
    echo "MISSED  $1: $correct -> $faulty"
    status=1
  fi
  printf '%s\n' "$source" >"$file"
}

if ! $check_only; then
  tests/plant-faults.sh --check
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  git ls-files -z | xargs -0 tar -cf - | tar -xf - -C "$work"
  cd "$work"
  build tests/Lotwise.Tests
fi

loop=Searches/ClosedLoop
counts=Searches/Counts
line=Searches/LineSchedule
schedules=Planning/Schedules

# Lattice paths under one or two stock constraints.
plant $loop/OneConstraintBound.cs One_constraint ': paths.SegmentPairs + 1;' ': paths.SegmentPairs + 0.9;'
plant $loop/OneConstraintBound.cs One_constraint 'EndsVertical ? paths.Width' 'EndsVertical ? paths.Width + 0.1'
plant $loop/OneConstraintBound.cs One_constraint '- (lastClimb * lastClimb)' ''
plant $loop/TwoConstraintBound.cs Two_constraint 'HoldingCost: raiseCost' 'HoldingCost: 1.1 * raiseCost'
plant $loop/TwoConstraintBound.cs Two_constraint '2 * steepRoot / (steepRoot + flatRoot)' '1'

# The stock bound.
plant $loop/SlowRemanufacturingBound.cs ShapeBound 'buyer.WithCostReducedBy(aboveMaterial.Weight)' 'buyer'
plant $loop/SlowRemanufacturingBound.cs ShapeBound 'Share: waitingCost / price' 'Share: 2 * waitingCost / price'
plant $loop/Completions.cs ShapeBound 'paths.WithUnconstrainedStart()' 'paths'
plant $loop/SlowProductionBound.cs ShapeBound 'Math.Min(1, waitingCost / returnsPrice)' '1'
plant $loop/NoSlowKindBound.cs ShapeBound 'Math.Min(1, weight * surplus / price)' '0'

# The shape, tail and triangle bounds.
plant $loop/ShapeBounds.cs ShapeBound 'required: cover, opening: cover' \
  'required: BatchSize(Shape.First.Other()), LeastBuyerOpening(near, RequiredAfterFirstRun(near))'
plant $loop/ShapeBounds.cs ShapeBound '0, Shape.Longest.RunsOf(BatchKind' '0, Shape.RunsOf(BatchKind'
plant $loop/SpanSearch.cs SpanSearch 'Low = lastOfFewer + 1' 'Low = lastOfFewer + 2'
plant $loop/SpanSearch.cs with_many_runs 'Holding = relaxed.Holding' 'Holding = 1.02 * relaxed.Holding'
plant $loop/ShapeSearch.cs with_many_runs 'TailHolding(tail.First)' 'TailHolding(BatchKind.New)'
plant $loop/ShapeBounds.cs ShapeBound 'Shape.RunsOf(kind) - 1' 'Shape.RunsOf(kind)'
plant $loop/ShapeBounds.cs ShapeBound 'VerticalSegments: double.PositiveInfinity' 'VerticalSegments: Shape.Runs / 2'
plant $loop/TriangleBound.cs Triangle 'runPairs / (runPairs + 1)' '1.02'

# The search over runs and material orders.
plant $loop/CompletionMemo.cs Memo 'entry.BuyerOpening - partial.BuyerOpening' '0'
plant $loop/PathGeometry.cs every_run 'WaitingCost > Math.Max(0, AreaValue)' 'WaitingCost > Math.Max(0, AreaValue / 2)'
plant $loop/OrderPlacement.cs CountBound '(2.0 * size) + 1' '(2.0 * size) + 2'
plant $loop/RunSearch.cs Audit \
  'lattice.WaitingHolding(partial) - geometry.RoundingMargin' '(1.05 * lattice.WaitingHolding(partial))'

# The count bound.
plant $counts/RelaxedCost.cs CountBound '2 * count.Price * count.Frequency' '2.01 * count.Price * count.Frequency'
plant $counts/Relaxation.cs CountBound 'Math.Min(fewer.Cost, more.Cost)' 'fewer.Cost'
plant $counts/FixedCounts.cs CountBound '2 * setupsAndShipments / rest' 'setupsAndShipments / rest'

# Limits, and the cap on emissions.
plant $counts/StockLimitRelaxation.cs Limit 'Cost - (multiplier * maxStock)' 'Cost - (0.9 * multiplier * maxStock)'
plant $counts/CycleStretch.cs Limit 'AddHeldAt(count, range.Low)' 'AddHeldAt(count, range.Low + 1)'
plant $loop/Lattice.cs Limit '(batchesLeft + runsLeft - 1) / runsLeft' '(batchesLeft + runsLeft) / runsLeft'
plant $loop/ShapeBounds.cs Limit '.Surplus) / Shape.Longest.RunsOf(kind)' '.Surplus)'
plant Searches/EmissionsLimit.cs Carbon '(PerRun * runs) +' '(1.1 * PerRun * runs) +'

# Pauses, setup times and several buyers.
plant Searches/TimedRuns/Setups/SetupStockBound.cs SetupBound 'rise * rise / (2 * gain)' 'rise * rise / gain'
plant Searches/TimedRuns/Setups/MaterialWait.cs SetupBound 'LeastWith(slope, batch: 0)' 'LeastWith(slope, 2 * moreUnits)'
plant Searches/TimedRuns/Setups/SetupRuns.cs SetupBound 'IdleTime(cell.Cycle.Longest) + setupTime' 'setupTime'
plant Searches/TimedRuns/Setups/LastRunLift.cs SetupBound 'amount * (Height -' '2 * amount * (Height -'
plant Searches/TimedRuns/Setups/LastRunLift.cs SetupBound 'own - (HighestGain * spared' 'own - (0 * spared'
plant Searches/TimedRuns/Setups/SetupRuns.cs SetupBound 'Fewest(BatchKind.New) : Pairs' 'Pairs : Fewest(BatchKind.New)'
plant Searches/TimedRuns/Setups/SetupShapeBound.cs SetupBound 'most = Math.Floor(' 'most = -1 + Math.Floor('
plant Searches/TimedRuns/Setups/GapSearch.cs SetupBound 'below.Shortlist.Plans[0].Cost : target' 'target : target'
plant Searches/Shortlist.cs SetupBound 'placeOfSame < place' 'placeOfSame < plans.Count'
plant Searches/TimedRuns/Setups/KindStock.cs SetupBound 'Gain * squares / (2 * stretch)' 'Gain * squares / (4 * stretch)'
plant Searches/TimedRuns/Setups/FastRuns.cs SetupBound 'forRuns - (gain * share * share / 2)' 'forRuns'
plant Searches/TimedRuns/Pattern.cs TimedEnumeration 'Triangle(chain, kind) / RunsOf(kind)' 'Triangle(chain, kind)'
plant Searches/TimedRuns/GroupCost.cs PatternBound '(1 - Math.Max(lasts, process.Time))' '(1 - lasts)'
plant Searches/TimedRuns/GroupCost.cs PatternBound 'Math.Min(vertex, highestK)' 'highestK'
plant Searches/TimedRuns/GroupBound.cs PatternBound '2 * cost.PerGroup * groupShare' '3 * cost.PerGroup * groupShare'
plant Searches/TimedRuns/InterruptionBound.cs PatternBound 'longDrops * longDrops /' 'longDrops /'
plant Searches/TimedRuns/CarryOverBound.cs PatternBound 'whole.Times(waiting / saving)' 'whole'
plant Searches/TimedRuns/CarryOverBound.cs PatternBound 'Math.Min(saving, waiting) / 2' 'saving / 2'
plant Searches/TimedRuns/CarryOverBound.cs PatternBound 'Math.Min(saving, waitingLeft)' 'saving'
plant Searches/TimedRuns/CarryOverBound.cs PatternBound 'sections: (int)mostOrders' 'sections: 1'
plant Searches/TimedRuns/PauseSearch.cs PauseFreedom 'return byRuns;' 'return -byRuns;'
plant Searches/Layouts/BuyerService.cs TimedEnumeration 'rise < 0 ? firstNeed - rise : firstNeed' 'firstNeed'
plant Searches/Buyers/BuyerSubproblem.cs BuyerBound 'runsOut + delay]' 'runsOut + (delay / 2)]'
plant Searches/Buyers/Shapes/PoolHolding.cs bounds_of_a_family 'Base - other.Base' 'Base'
plant Searches/Buyers/Shapes/CoveredBuyers.cs bounds_of_a_family 'demandWhileMade * pairs' 'demandWhileMade * 2 * pairs'
plant Searches/Buyers/Shapes/CoveredBuyers.cs bounds_of_a_family '(Pooled - excessCost)' 'Pooled'
plant Searches/Buyers/Shapes/CoveredBuyers.cs bounds_of_a_family 'process.Output * share : 0' 'process.Output : 0'
plant Searches/Buyers/Shapes/PoolHolding.cs bounds_of_a_family 'Math.Min(0, PerExcess - other.PerExcess)' 'PerExcess'
plant Searches/Buyers/Shapes/EarlyBatches.cs as_early_as '(Surplus / Runs) - step' 'Surplus / Runs'
plant Searches/Buyers/Shapes/EarlyBatches.cs as_early_as 'separate.Surplus - chain.Idle' 'separate.Surplus'
plant Searches/Buyers/Shapes/EarlyBatches.cs as_early_as 'inEveryRun * (inEveryRun - 1)' 'inEveryRun * inEveryRun'
plant Searches/Buyers/Shapes/RangeBound.cs BuyerFamily '(area - remadeBeforeOrder)' 'area'
plant Searches/Buyers/Shapes/RunFamily.cs BuyerFamily 'EndOf(run - 1, Least)' 'EndOf(run - 1, Most)'
plant Searches/Buyers/Shapes/TwoKindSubproblem.cs BuyerFamily '(madeSoFar * made.Lasts)' '(madeSoFar * made.Duration / 2)'
plant Searches/Buyers/Shapes/PricedLine.cs BuyerFamily 'Delay = pieces.Lasts' 'Delay = 0'
plant Searches/Buyers/BuyerRestarts.cs BuyerFreedom 'attempts.SelectMany(attempt => attempt.Plans)' 'attempts[0].Plans'
plant Searches/Buyers/BuyerBounds.cs BuyerBound 'RunTerm(kind, pooled, mostRuns)' 'RunTerm(kind, 2 * pooled, mostRuns)'

# The bounds on an interval of rates.
plant Planning/Rates/RelaxedChain.cs RateBound \
  'rates.Radius * HoldingSlope(relaxed)' 'rates.Radius * HoldingSlope(relaxed) / 8'
plant Planning/Rates/BoundFromEnds.cs RateBound 'twiceSagInMiddle + curvature + rounding' 'rounding'
plant Planning/Rates/StandInChain.cs SetupRate '1 / move.MostFrequency' '1'
plant Planning/Rates/TwoRunRateBound.cs SetupRate 'Math.Max(0, ((atLow.Slope + atHigh.Slope) / 2) - atMiddle.Slope)' '0'
plant Planning/Rates/RateMove.cs SetupRate '2 * RemanufacturedExcess / leastTime' '0'
plant Planning/Rates/RateMove.cs SetupRate '2 * RemanufacturedExcess * Rates.High' '0 * Rates.High'
plant Planning/Rates/RateMove.cs SetupRate 'Math.Max(1, Frequency * MostGrowth)' '1'
plant Planning/Rates/StandInChain.cs SetupRate 'MaterialHoldingCost / move.NewGrowth' 'MaterialHoldingCost'
plant Planning/Rates/BoundFromStandIn.cs narrow_interval 'listsSequences ? ListLength : 1' '1'
plant Planning/Rates/BoundOfSetupSequences.cs listed_sequence 'trials.LeastCharges(rates)' 'trials.Charges(rates.Low)'
plant Planning/Rates/BoundOfSetupSequences.cs listed_sequence 'bounds.Min()' 'bounds.Max()'
plant Planning/Rates/SetupRateBound.cs SetupRate '(price * mostIdle)' '(price * mostIdle / 2)'

# The simulation and the replay.
plant Planning/Safety/SimulatedShortages.cs Simulation \
  'double.MaxNative(ShortageAtEnd, stock) - double.MaxNative(ShortageAtStart, stock)' \
  '0.8 * Math.Max(0, ShortageAtEnd - stock)'
plant Replay/Replayer.cs Replay 'Average(line.Returns.Opening)' 'Average(line.Returns.Opening * 1.000001)'
plant Replay/MaterialWalk.cs Replay 'int wait = 1' 'int wait = 2'

# The schedule: its prices and times, and its firm events.
plant $line/State/RunPricer.cs LinePrice 'buyer.HoldingCost * waiting' '0 * waiting'
plant $line/State/RunPricer.cs LinePrice 'holding.From(trip.Departure)' 'holding.From(trip.Arrival)'
plant $line/Time/HoldingTime.cs LinePrice '(counted / 2)' '(counted / 3)'
plant $line/State/LineState.cs LinePrice 'place.Orders != run.SavedPlace.Orders' 'false'
plant $line/State/RunSequence.cs TinySchedule 'after.Place.LateStart - after.SetupMinutes' 'after.Place.LateStart'
plant $line/Problem/ReturnsSupply.cs keeps_the_rules 'lag + (used / speed)' 'lag'
plant $line/Problem/BuyerProblem.cs delivery_days \
  'room < FewestPacks ? MostPacks : Math.Min(room, MostPacks)' 'Math.Clamp(room, FewestPacks, MostPacks)'
plant $schedules/Firm/LineReservations.cs Runs_that_overlap \
  'timeline.WorkedBy(run.Start) - setup' 'timeline.WorkedBy(run.Start)'
plant $schedules/Firm/FirmShipmentSupply.cs hold_back_stock 'unmetDemand.Before(shipment.End)' '0.0'
plant $schedules/Firm/FrozenEvents.cs Frozen_days 'entry.Start < frame.FrozenUntil' 'entry.Start < frame.Start'
plant $schedules/Building/PlanningHorizon.cs first_week 'Math.Max(shown, FewestDays)' 'shown'
plant Replay/Schedules/ItemRules.cs ReplayFault 'taken >= needed' 'taken >= needed - 1'

exit $status
