/** Latin hypercube sampling of correlated distributions, and the statistics of the results. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.studies.uncertainty;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
