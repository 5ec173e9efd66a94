package org.trapeze.engine.network.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PackedNumbersTest {
  @Test
  void numbersOfEverySizeAndSignComeBack() {
    long[] numbers =
        LongStream.range(0, 64)
            .flatMap(bits -> LongStream.of(1L << bits, -(1L << bits), (1L << bits) - 1))
            .toArray();
    PackedNumbers out = new PackedNumbers();
    out.write(numbers);
    long[] read = new long[numbers.length];
    new PackedNumbers(out.written()).read(read);
    assertThat(read).isEqualTo(numbers);
  }
}
