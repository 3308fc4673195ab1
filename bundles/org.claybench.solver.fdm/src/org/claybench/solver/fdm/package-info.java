/** The finite difference method, explicit and implicit. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.solver.fdm;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
