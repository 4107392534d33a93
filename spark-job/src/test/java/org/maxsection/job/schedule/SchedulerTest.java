package org.maxsection.job.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxsection.job.checkpoint.RandomTree;
import org.maxsection.verifier.bound.CellPath;

class SchedulerTest {
  private static final RecordedTree TREE =
      new RecordedTree(new RandomTree(new Random(4), 500_000).nodes());

  @Test
  void keepsAThousandSimulatedCoresBusyAndDealsEachCellOnce() {
    Replay.Report report = replay(1000, 200);

    assertEquals(TREE.size(), report.cells());
    assertTrue(report.efficiency() > 0.85, report::toString);
  }

  @Test
  void theFrontierDoesNotGrowWithTheLengthOfTheRun() {
    Replay.Report brief = replay(8, 100);
    Replay.Report lengthy = replay(8, 10_000);

    assertTrue(lengthy.units() > 20 * brief.units(), lengthy::toString);
    assertTrue(lengthy.largestFrontier() < 2 * brief.largestFrontier(), brief + " " + lengthy);
  }

  @Test
  void aResultThatComesTwiceCountsOnce() {
    Scheduler scheduler = new Scheduler(List.of(CellPath.ROOT));
    long first = scheduler.assign(1, Duration.ZERO).get(0).id();
    List<CellPath> open = List.of(CellPath.parse("A"));
    assertTrue(scheduler.finish(first, open));
    scheduler.finish(scheduler.assign(1, Duration.ZERO).get(0).id(), List.of());

    assertFalse(scheduler.finish(first, open));
    assertTrue(scheduler.isDone());
  }

  private static Replay.Report replay(int cores, double secondsPerCore) {
    return new Replay(TREE, cores * secondsPerCore / TREE.size(), cores).run();
  }
}
