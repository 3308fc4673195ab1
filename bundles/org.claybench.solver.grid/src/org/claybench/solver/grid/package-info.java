/** What the solvers of the GEO Tools book share: grids that follow the solution, their modes, and superposition in time. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.solver.grid;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
