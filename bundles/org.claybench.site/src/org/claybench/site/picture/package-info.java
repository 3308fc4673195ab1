/** Draws a site's plan with its settlement contours. */
package org.claybench.site.picture;
