package org.trapeze.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ScaleTest {
  private static long[] whole(double... values) {
    Scale scale = Scale.of(values, 1e15);
    assertThat(Arrays.stream(values)).allMatch(scale::holds);
    return Arrays.stream(values).mapToLong(scale::whole).toArray();
  }

  @Test
  void findsTheCommonDenominator() {
    assertThat(whole(1, 0.3333333333333333, 0.5)).containsExactly(6, 2, 3);
    assertThat(whole(0.30000000000000004, -0.9, 0)).containsExactly(1, -3, 0);
    assertThat(whole(4e9, 6e9)).containsExactly(2, 3);
    assertThat(whole(1234.567891, 1)).containsExactly(1234567891, 1000000);
  }

  @Test
  void roundsWhenTheLimitLeavesNoRoom() {
    Scale scale = Scale.of(new double[] {Math.PI, 1}, 1e4);
    assertThat(scale.whole(Math.PI)).isEqualTo(3142);
    assertThat(scale.holds(Math.PI)).isFalse();
  }

  @Test
  void hugeCostsKeepTheirOrderAndTheirValue() {
    WholeCosts costs = new WholeCosts(new double[] {0.004, 1e30, 0.001, 3e30}, 4);
    long[] whole = costs.whole();
    assertThat(costs.isUniform()).isFalse();
    assertThat(costs.real(3 * whole[1] - whole[3] + whole[0] - whole[2])).isEqualTo(0.003);
    assertThat(costs.real(whole[3] - whole[1])).isCloseTo(2e30, within(1e16));
  }
}
