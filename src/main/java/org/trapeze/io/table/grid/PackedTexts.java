package org.trapeze.io.table.grid;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import org.trapeze.io.Limits;

/**
 * A list of texts, each with an int beside it, packed into pages of UTF-8. An entry takes eight
 * bytes more than its text, so a table at the limit of size can be measured, and refused, in little
 * memory.
 */
public final class PackedTexts {
  private static final int PAGE = 128;

  private static final class Page {

    final int[] ends = new int[PAGE];
    byte[] bytes = new byte[4 * PAGE];

    int start(int slot) {
      return slot == 0 ? 0 : ends[slot - 1];
    }
  }

  private final CellBudget budget;
  private Page[] pages = new Page[1];

  /** A page of ints for each page of texts. A search reads little else, so they are kept apart. */
  private int[][] tags = new int[1][];

  private int size;

  /** Starts an empty list, which may grow as far as the budget lets it. */
  public PackedTexts(CellBudget budget) {
    this.budget = budget;
  }

  /** Appends a text. */
  public void add(String text) {
    if (text.length() > Limits.TEXT_LENGTH) {
      throw Limits.exceeded(Limits.TEXT_LENGTH, "characters in one cell");
    }
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    budget.take(bytes.length);
    int slot = size % PAGE;
    if (slot == 0) {
      int next = size / PAGE;
      if (next == pages.length) {
        pages = Arrays.copyOf(pages, 2 * next);
        tags = Arrays.copyOf(tags, 2 * next);
      }
      pages[next] = new Page();
      tags[next] = new int[PAGE];
    }
    Page page = pages[size++ / PAGE];
    int start = page.start(slot);
    int end = start + bytes.length;
    if (end > page.bytes.length || slot == PAGE - 1) {
      page.bytes = Arrays.copyOf(page.bytes, slot == PAGE - 1 ? end : 2 * end);
    }
    System.arraycopy(bytes, 0, page.bytes, start, bytes.length);
    page.ends[slot] = end;
  }

  /** Returns the number of texts. */
  public int size() {
    return size;
  }

  /** Returns one text. */
  public String get(int index) {
    Page page = pages[Objects.checkIndex(index, size) / PAGE];
    int slot = index % PAGE;
    int start = page.start(slot);
    return new String(page.bytes, start, page.ends[slot] - start, StandardCharsets.UTF_8);
  }

  /** Compares two texts without unpacking them. */
  boolean same(int index, PackedTexts others, int otherIndex) {
    Page page = pages[index / PAGE];
    Page other = others.pages[otherIndex / PAGE];
    return Arrays.equals(
        page.bytes,
        page.start(index % PAGE),
        page.ends[index % PAGE],
        other.bytes,
        other.start(otherIndex % PAGE),
        other.ends[otherIndex % PAGE]);
  }

  int tag(int index) {
    return tags[index / PAGE][index % PAGE];
  }

  void setTag(int index, int tag) {
    tags[index / PAGE][index % PAGE] = tag;
  }
}
