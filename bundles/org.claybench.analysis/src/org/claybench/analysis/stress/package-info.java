/** The stresses that loaded areas, excavations and moves of the water table put on one vertical. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.analysis.stress;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
