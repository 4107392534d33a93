package org.maxsection.job.schedule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.maxsection.verifier.bound.CellPath;
import org.maxsection.verifier.certificate.Piece;

class SchedulerTest {
  private static final RecordedTree TREE = unevenTree(10_000_000);

  @Test
  void keepsAThousandSimulatedCoresBusyAndDealsEachCellOnce() {
    Replay.Report report = replay(1000, 200);

    assertEquals(TREE.size(), report.cells());
    assertTrue(report.efficiency() > 0.85, report::toString);
  }

  @Test
  void slowCellsDoNotTrapTheDriverInUnitsOfOneCell() {
    Replay.Report report = new Replay(unevenTree(500_000), 0.2, 1000).run();

    assertTrue(report.units() < report.cells() / 5, report::toString);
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

  private static RecordedTree unevenTree(int leaves) {
    ByteBuffer nodes = ByteBuffer.allocate(2 * leaves - 1);
    grow(nodes, new Random(4), leaves);
    return new RecordedTree(nodes.array());
  }

  private static void grow(ByteBuffer nodes, Random random, int leaves) {
    nodes.put(leaves == 1 ? Piece.LEAF : 0);
    if (leaves > 1) {
      int lower = 1 + random.nextInt(leaves - 1);
      grow(nodes, random, lower);
      grow(nodes, random, leaves - lower);
    }
  }

  private static Replay.Report replay(int cores, double secondsPerCore) {
    return new Replay(TREE, cores * secondsPerCore / TREE.size(), cores).run();
  }
}
