package io.twinlight.spark.sweep;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import io.twinlight.job.Grid;
import io.twinlight.job.GridJson;
import io.twinlight.job.Labels;
import io.twinlight.method.Status;
import io.twinlight.output.FolderKind;
import io.twinlight.output.TaskOutput;
import io.twinlight.output.provenance.Machine;
import io.twinlight.placement.Probe;
import io.twinlight.placement.ProbedSession;
import io.twinlight.trial.NamedArc;
import io.twinlight.trial.RowTable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Turns what a sweep sends between JVMs into bytes, and back. Spark sees only the bytes, so a sweep
 * works with whatever serializer its session has.
 */
final class SweepCodec {
  private static final List<Class<?>> RECORDS =
      Stream.concat(
              Stream.of(
                  Batch.class,
                  BatchResult.class,
                  BatchResult.Effort.class,
                  Labels.class,
                  Machine.class,
                  NamedArc.class,
                  Probe.class,
                  ProbedSession.class,
                  SparkPlacementWorkers.Share.class,
                  TaskOutput.class,
                  UnitRange.class),
              FolderKind.all().flatMap(SweepCodec::tablesOf).<Class<?>>map(RowTable::type))
          .toList();

  private static final int FIRST_BUFFER_BYTES = 4096;

  /** An executor decodes a broadcast grid once, and forgets it with the broadcast. */
  private static final LoadingCache<byte[], Grid> GRIDS =
      CacheBuilder.newBuilder()
          .weakKeys()
          .build(CacheLoader.from(bytes -> decode(bytes, Grid.class)));

  private SweepCodec() {}

  private static Stream<RowTable<?>> tablesOf(FolderKind<?> kind) {
    return Stream.concat(
        Stream.of(kind.table()), kind.detailLog().stream().map(FolderKind.DetailLog::table));
  }

  static byte[] encode(Object value) {
    Output output = new Output(FIRST_BUFFER_BYTES, -1);
    newKryo().writeObject(output, value);
    return output.toBytes();
  }

  static <T> T decode(byte[] bytes, Class<T> type) {
    return newKryo().readObject(new Input(bytes), type);
  }

  static Grid grid(byte[] broadcast) {
    return GRIDS.getUnchecked(broadcast);
  }

  static Kryo newKryo() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(true);
    kryo.setReferences(false);
    RECORDS.forEach(type -> kryo.register(type, new RecordSerializer<>(type)));
    kryo.register(Grid.class, new GridSerializer());
    kryo.register(BitSet.class, new BitSetSerializer());
    kryo.register(Status.class);
    kryo.register(ArrayList.class);
    kryo.register(HashMap.class);
    kryo.register(byte[].class);
    return kryo;
  }

  private static final class BitSetSerializer extends Serializer<BitSet> {
    @Override
    public void write(Kryo kryo, Output output, BitSet bits) {
      kryo.writeObject(output, bits.toByteArray());
    }

    @Override
    public BitSet read(Kryo kryo, Input input, Class<BitSet> type) {
      return BitSet.valueOf(kryo.readObject(input, byte[].class));
    }
  }

  /** Sends a grid as run.json stores it, so executors and later reruns solve the same instances. */
  private static final class GridSerializer extends Serializer<Grid> {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Override
    public void write(Kryo kryo, Output output, Grid grid) {
      try {
        byte[] json = JSON.writeValueAsBytes(GridJson.write(grid));
        output.writeInt(json.length);
        output.writeBytes(json);
        kryo.writeObject(output, new HashMap<>(grid.external().contents()));
      } catch (IOException e) {
        throw new KryoException(e);
      }
    }

    @Override
    public Grid read(Kryo kryo, Input input, Class<Grid> type) {
      try {
        JsonNode json = JSON.readTree(input.readBytes(input.readInt()));
        @SuppressWarnings("unchecked")
        Map<String, byte[]> methodFiles = kryo.readObject(input, HashMap.class);
        return GridJson.read(json, methodFiles);
      } catch (IOException e) {
        throw new KryoException(e);
      }
    }
  }
}
