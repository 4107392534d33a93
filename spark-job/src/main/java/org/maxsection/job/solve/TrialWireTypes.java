package org.maxsection.job.solve;

import static org.maxsection.job.engine.WireType.register;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.Arrays;
import org.apache.spark.serializer.KryoRegistrator;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.round.Embedding;
import org.maxsection.rounding.trial.Best;
import org.maxsection.rounding.trial.Trials;

/** How Kryo writes trials and their results. */
public final class TrialWireTypes implements KryoRegistrator {
  @Override
  public void registerClasses(Kryo kryo) {
    register(kryo, Lane.class, TrialWireTypes::writeLane, TrialWireTypes::readLane);
    register(kryo, Trials.class, TrialWireTypes::writeTrials, TrialWireTypes::readTrials);
    register(kryo, Best.class, TrialWireTypes::writeBest, TrialWireTypes::readBest);
  }

  private static void writeLane(Output out, Lane lane) {
    out.writeInt(lane.index());
    out.writeInt(lane.lanes());
    out.writeDouble(lane.seconds());
  }

  private static Lane readLane(Input in) {
    return new Lane(in.readInt(), in.readInt(), in.readDouble());
  }

  private static void writeTrials(Output out, Trials trials) {
    writeInts(out, trials.graph().start);
    writeInts(out, trials.graph().head);
    writeDoubles(out, trials.graph().weight);
    Embedding embedding = trials.embedding();
    out.writeInt(embedding.vertices);
    out.writeInt(embedding.parts);
    out.writeInt(embedding.dimension);
    writeDoubles(out, embedding.marginals);
    writeDoubles(out, embedding.directions);
    out.writeDouble(trials.shrink());
    out.writeBoolean(trials.polishes());
    out.writeDouble(trials.goal());
    out.writeLong(trials.seed());
    out.writeInt(trials.count());
  }

  private static Trials readTrials(Input in) {
    return new Trials(
        new Adjacency(readInts(in), readInts(in), readDoubles(in)),
        new Embedding(in.readInt(), in.readInt(), in.readInt(), readDoubles(in), readDoubles(in)),
        in.readDouble(),
        in.readBoolean(),
        in.readDouble(),
        in.readLong(),
        in.readInt());
  }

  private static void writeBest(Output out, Best best) {
    out.writeInt(best.trials());
    writePartition(out, best.rounded());
    writePartition(out, best.polished());
  }

  private static Best readBest(Input in) {
    return new Best(in.readInt(), readPartition(in), readPartition(in));
  }

  /** A part takes a byte, so that the largest graph's result fits Kryo's default buffer. */
  private static void writePartition(Output out, Best.Partition partition) {
    out.writeInt(partition.trial);
    out.writeInt(partition.parts.length);
    Arrays.stream(partition.parts).forEach(out::writeByte);
    out.writeDouble(partition.cut);
  }

  private static Best.Partition readPartition(Input in) {
    int trial = in.readInt();
    int[] parts = new int[in.readInt()];
    Arrays.setAll(parts, v -> in.readByteUnsigned());
    return new Best.Partition(trial, parts, in.readDouble());
  }

  private static void writeInts(Output out, int[] values) {
    out.writeInt(values.length);
    out.writeInts(values);
  }

  private static int[] readInts(Input in) {
    return in.readInts(in.readInt());
  }

  private static void writeDoubles(Output out, double[] values) {
    out.writeInt(values.length);
    out.writeDoubles(values);
  }

  private static double[] readDoubles(Input in) {
    return in.readDoubles(in.readInt());
  }
}
