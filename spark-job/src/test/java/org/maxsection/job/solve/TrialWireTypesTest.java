package org.maxsection.job.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.maxsection.rounding.graph.Adjacency;
import org.maxsection.rounding.round.Embedding;
import org.maxsection.rounding.trial.Best;
import org.maxsection.rounding.trial.Trials;

class TrialWireTypesTest {
  @Test
  void laneMakesRoundTrip() {
    Lane lane = new Lane(2, 5, Double.POSITIVE_INFINITY);
    assertEquals(lane, roundTrip(lane, Lane.class));
  }

  @Test
  void trialsMakeRoundTrip() {
    Adjacency graph = new Adjacency(new int[] {0, 1, 2}, new int[] {1, 0}, new double[] {0.5, 0.5});
    Embedding vectors = new Embedding(2, 3, 1, new double[] {1, 0, 0, 0, 1, 0}, new double[6]);
    Trials copy = roundTrip(new Trials(graph, vectors, 0.9, true, 7.5, -3, 4), Trials.class);
    assertArrayEquals(graph.start, copy.graph().start);
    assertArrayEquals(graph.head, copy.graph().head);
    assertArrayEquals(graph.weight, copy.graph().weight);
    Embedding read = copy.embedding();
    assertEquals(List.of(2, 3, 1), List.of(read.vertices, read.parts, read.dimension));
    assertArrayEquals(vectors.marginals, read.marginals);
    assertArrayEquals(vectors.directions, read.directions);
    assertEquals(new Trials(copy.graph(), read, 0.9, true, 7.5, -3, 4), copy);
  }

  @Test
  void resultMakesRoundTripWithTheLargestPart() {
    Best.Partition rounded = new Best.Partition(1, new int[] {0, 255}, 2);
    Best.Partition polished = new Best.Partition(3, new int[] {128, 7}, 2.5);
    Best copy = roundTrip(new Best(4, rounded, polished), Best.class);
    assertEquals(
        List.of(4, 1, 3), List.of(copy.trials(), copy.rounded().trial, copy.polished().trial));
    assertArrayEquals(rounded.parts, copy.rounded().parts);
    assertArrayEquals(polished.parts, copy.polished().parts);
    assertEquals(2.5, copy.polished().cut);
  }

  private static <T> T roundTrip(T value, Class<T> type) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(true);
    new TrialWireTypes().registerClasses(kryo);
    Output out = new Output(4096);
    kryo.writeClassAndObject(out, value);
    return type.cast(kryo.readClassAndObject(new Input(out.toBytes())));
  }
}
