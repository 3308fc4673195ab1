/** The commands for maps, sections and points. */
package org.claybench.cli.site;
