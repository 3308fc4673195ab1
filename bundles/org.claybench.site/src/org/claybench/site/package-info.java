/** Settlement across a site: maps, sections and points. */
package org.claybench.site;
