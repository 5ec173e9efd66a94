package org.trapeze.problem;

import java.util.ArrayList;
import java.util.List;
import org.trapeze.Internal;

/** Lists names in a sentence. */
@Internal
public final class NameList {
  private static final int NAMES_SHOWN = 5;

  private NameList() {}

  /** Returns "A, B and C", or the first few names and how many more there are. */
  public static String of(List<String> all) {
    List<String> names = new ArrayList<>(all.subList(0, Math.min(NAMES_SHOWN, all.size())));
    if (all.size() > NAMES_SHOWN) {
      names.add(all.size() - NAMES_SHOWN + " more");
    }
    int last = names.size() - 1;
    return last < 1
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }
}
