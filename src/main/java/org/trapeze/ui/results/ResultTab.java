package org.trapeze.ui.results;

import java.util.List;
import java.util.stream.Stream;

/** The tabs of the results side. Each holds one or more {@link ResultView}s. */
enum ResultTab {
  ANSWER,
  PLAN,
  ROUTES,
  DRIVERS,
  DETAILS,
  COMPARE;

  /** Returns its views, in their order. */
  List<ResultView> views() {
    return Stream.of(ResultView.values()).filter(view -> view.tab == this).toList();
  }
}
