/** Design aids, which search for the value that meets a target. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.studies.design;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
