/**
 * The paper's models as linear and mixed-integer programs on ojAlgo. ojAlgo proposes, in floating
 * point; every plan that leaves this package has been settled in exact arithmetic.
 */
@Internal
@NullMarked
package org.trapeze.engine.milp;

import org.jspecify.annotations.NullMarked;
import org.trapeze.Internal;
