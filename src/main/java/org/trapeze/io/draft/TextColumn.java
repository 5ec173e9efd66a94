package org.trapeze.io.draft;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of texts, kept in chunks. A changed copy shares the untouched chunks, which
 * keeps the undo history small, and a blank chunk takes no memory.
 */
final class TextColumn extends AbstractList<String> implements RandomAccess {
  private static final int CHUNK = 256;
  private static final List<String> BLANK = List.copyOf(Collections.nCopies(CHUNK, ""));

  private final List<List<String>> chunks;
  private final int size;

  private TextColumn(List<List<String>> chunks, int size) {
    this.chunks = chunks;
    this.size = size;
  }

  static TextColumn blank(int size) {
    return new TextColumn(Collections.nCopies((size + CHUNK - 1) / CHUNK, BLANK), size);
  }

  static TextColumn of(List<String> texts) {
    return texts instanceof TextColumn column ? column : of(texts.size(), texts::get);
  }

  static TextColumn of(int size, IntFunction<String> text) {
    List<List<String>> chunks = new ArrayList<>();
    for (int start = 0; start < size; start += CHUNK) {
      chunks.add(chunk(start, size, text));
    }
    return new TextColumn(chunks, size);
  }

  private static List<String> chunk(int start, int size, IntFunction<String> text) {
    String[] texts = new String[CHUNK];
    Arrays.setAll(texts, k -> start + k < size ? text.apply(start + k) : "");
    List<String> chunk = Arrays.asList(texts);
    return chunk.equals(BLANK) ? BLANK : chunk;
  }

  /** Returns a copy with other texts at these indexes. */
  TextColumn with(Map<Integer, String> changes) {
    List<List<String>> changed = new ArrayList<>(chunks);
    changes.keySet().stream()
        .map(index -> index / CHUNK)
        .distinct()
        .forEach(c -> changed.set(c, chunk(c * CHUNK, size, k -> changes.getOrDefault(k, get(k)))));
    return new TextColumn(changed, size);
  }

  boolean isBlank() {
    return chunks.stream().allMatch(BLANK::equals);
  }

  @Override
  public String get(int index) {
    return chunks.get(Objects.checkIndex(index, size) / CHUNK).get(index % CHUNK);
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TextColumn column
        ? size == column.size && chunks.equals(column.chunks)
        : super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }
}
