package org.maxsection.rounding.polish;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/**
 * Anneals many partitions side by side, and keeps replacing the worst by copies of good ones.
 *
 * <p>On dense and random graphs an annealing run commits early to one valley, and a slower run
 * seldom picks a deeper one. Selection spends the cold sweeps on the valleys that proved deep.
 */
final class Population {
  private static final int MAX_SIZE = 48;
  private static final int GENERATIONS = 100;
  private static final double REPLACED_SHARE = 0.08;

  /** The walkers' tables together stay below so many entries. */
  private static final double MAX_ENTRIES = 4e6;

  /** A walker stays in the cache for about so many visits before the next has its turn. */
  private static final int VISITS_PER_TURN = 20_000;

  private final Search search;
  private final SplittableRandom random;
  private final Supplier<Walker> starts;

  Population(Search search, SplittableRandom random, Supplier<Walker> starts) {
    this.search = search;
    this.random = random;
    this.starts = starts;
  }

  private static final class Member {
    final Walker walker;

    /** The sum of its cuts in this generation, which has less thermal noise than the last one. */
    double score;

    Member(Walker walker) {
      this.walker = walker;
    }
  }

  /** How many sweeps a population of full size can use well on a graph of this size. */
  static double usefulSweeps(int vertices) {
    return MAX_SIZE * (100 + 20.0 * vertices);
  }

  /** Anneals until the budget's progress reaches {@code end}, and returns the best, balanced. */
  Walker anneal(double end) {
    double begin = search.budget().progress();
    double sweeps = (end - begin) * search.budget().expectedSweeps();
    Member[] members = found(sweeps, end);
    int vertices = members[0].walker.part.length;
    double sweepsPerGeneration = sweeps / members.length / GENERATIONS;
    int turn =
        (int) Math.max(1, Math.min(sweepsPerGeneration / 2, VISITS_PER_TURN / (double) vertices));
    int generation = 0;
    while (search.continuesBefore(end)) {
      double progress = (search.budget().progress() - begin) / (end - begin);
      if (progress * GENERATIONS >= generation + 1) {
        generation = (int) (progress * GENERATIONS);
        select(members);
      }
      double temperature = search.scales().temperature(search.scales().hot(), progress);
      for (Member member : members) {
        for (int sweep = 0; sweep < turn; sweep++) {
          search.annealer().sweep(member.walker, temperature);
          search.incumbent().offer(member.walker);
          member.score += member.walker.cut();
        }
      }
    }
    return bestSettled(members);
  }

  private Member[] found(double sweeps, double end) {
    Walker first = starts.get();
    double affordable = sweeps / (100 + 3.0 * first.part.length);
    int size = (int) Math.min(MAX_SIZE, Math.min(affordable, MAX_ENTRIES / first.links.length));
    Member[] members = new Member[Math.max(1, size)];
    members[0] = new Member(first);
    int count = 1;
    while (count < members.length && search.continuesBefore(end)) {
      members[count++] = new Member(starts.get());
    }
    return Arrays.copyOf(members, count);
  }

  private void select(Member[] members) {
    Arrays.sort(members, Comparator.comparingDouble(member -> -member.score));
    int replaced = (int) (REPLACED_SHARE * members.length + random.nextDouble());
    for (int i = 1; i <= Math.min(replaced, members.length / 2); i++) {
      Member parent = members[random.nextInt(Math.max(1, members.length / 3))];
      members[members.length - i].walker.copy(parent.walker);
    }
    for (Member member : members) {
      member.score = 0;
    }
  }

  private Walker bestSettled(Member[] members) {
    Walker best = members[0].walker;
    for (Member member : members) {
      search.annealer().quench(member.walker);
      search.annealer().settle(member.walker);
      search.incumbent().offer(member.walker);
      best = member.walker.cut() > best.cut() ? member.walker : best;
      if (!search.continuesBefore(1)) {
        break;
      }
    }
    return best;
  }
}
