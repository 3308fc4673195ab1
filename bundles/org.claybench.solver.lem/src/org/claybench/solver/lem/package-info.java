/** The layer equation method: the exact eigenfunctions of a layered column. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.solver.lem;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
