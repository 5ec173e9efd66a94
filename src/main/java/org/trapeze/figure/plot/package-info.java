/**
 * Makes every figure: those of a result in {@code Figures}, of plans and drivers in {@code
 * DecisionFigures}, and of a report in {@code PlainFigures}. Their bodies are a {@code CurvePlot},
 * a {@code PanelGrid} of those, a {@code RouteMatrix}, a {@code FlowDiagram} or a {@code
 * TornadoChart}.
 */
@Internal
@NullMarked
package org.trapeze.figure.plot;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
