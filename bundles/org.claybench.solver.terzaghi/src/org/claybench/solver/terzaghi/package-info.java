/** The hand calculation: Terzaghi's series, the US Navy equivalent thickness and Carrillo's formula. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.solver.terzaghi;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
