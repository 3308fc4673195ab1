/** Runs over listed values: sweeps and tornado charts. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.studies.sweep;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
