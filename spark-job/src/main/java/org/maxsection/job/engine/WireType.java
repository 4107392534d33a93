package org.maxsection.job.engine;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Teaches Kryo a type by a pair of functions. */
public final class WireType {
  private WireType() {}

  /** Registers the type, with {@code reader} undoing {@code writer}. */
  public static <T> void register(
      Kryo kryo, Class<T> type, BiConsumer<Output, T> writer, Function<Input, T> reader) {
    kryo.register(
        type,
        new Serializer<T>() {
          @Override
          public void write(Kryo unused, Output out, T value) {
            writer.accept(out, value);
          }

          @Override
          public T read(Kryo unused, Input in, Class<T> ignored) {
            return reader.apply(in);
          }
        });
  }
}
