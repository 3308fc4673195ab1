/** The settlement procedure: from real soils and load histories to linear columns, and back. Not API. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.core.internal.procedure;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
