/** The decoupled creep methods of Yin and his co-workers. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.creep;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
