package org.trapeze.engine.network.search;

import java.util.Arrays;

/**
 * Whole numbers in as few bytes as each needs: seven bits to a byte, with the sign moved to the
 * lowest bit. Most potentials and amounts are small, so this keeps a relaxation in a seventh of the
 * memory.
 */
final class PackedNumbers {
  private byte[] bytes;
  private int position;

  /** Starts empty, for writing. */
  PackedNumbers() {
    bytes = new byte[256];
  }

  /** Reads these bytes, and leaves them as they are. */
  PackedNumbers(byte[] bytes) {
    this.bytes = bytes;
  }

  byte[] written() {
    return Arrays.copyOf(bytes, position);
  }

  void write(long number) {
    if (position + 10 > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
    long rest = (number << 1) ^ (number >> 63);
    for (; rest >>> 7 != 0; rest >>>= 7) {
      bytes[position++] = (byte) (rest | 0x80);
    }
    bytes[position++] = (byte) rest;
  }

  void write(long[] numbers) {
    for (long number : numbers) {
      write(number);
    }
  }

  long read() {
    long bits = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes[position++];
      bits |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return (bits >>> 1) ^ -(bits & 1);
      }
    }
  }

  void read(long[] into) {
    for (int k = 0; k < into.length; k++) {
      into[k] = read();
    }
  }
}
