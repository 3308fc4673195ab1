/**
 * The immutable description of a column of ground and its loads. Units are m, day, kPa and kN/m³. Depth runs down from
 * the top of the column, and compression is positive.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.core.ground;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
