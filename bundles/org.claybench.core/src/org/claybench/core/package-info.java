/**
 * Runs a {@link org.claybench.core.Calculation} with the installed {@link org.claybench.core.Methods}, and reads its
 * {@link org.claybench.core.Result}. Units are m, day, kPa and kN/m³. It works with or without OSGi.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.core;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
