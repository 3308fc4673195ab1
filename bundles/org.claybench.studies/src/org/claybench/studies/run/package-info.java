/** What every study shares: copies of an analysis, the numbers that vary, the threads, and the form of the answer. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.studies.run;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
