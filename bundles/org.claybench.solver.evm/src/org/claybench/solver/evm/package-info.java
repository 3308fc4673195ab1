/** The eigenvalue method: the explicit finite difference operator raised to a power. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.solver.evm;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
