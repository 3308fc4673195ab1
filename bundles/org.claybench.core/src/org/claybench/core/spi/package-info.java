/**
 * What a plug-in implements: a {@link org.claybench.core.spi.LinearSolver}, a {@link org.claybench.core.spi.Solver} or a
 * {@link org.claybench.core.spi.CreepMethod}. Each needs a public constructor without arguments. What they return may be
 * used by several threads, and must not depend on the times and depths asked of it. Units are m, day, kPa and kN/m³.
 */
@NonNullByDefault({PARAMETER, RETURN_TYPE, FIELD})
package org.claybench.core.spi;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.PARAMETER;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
