/** The one way from a project's model to results, for the workbench and the command line alike. */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.analysis;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
