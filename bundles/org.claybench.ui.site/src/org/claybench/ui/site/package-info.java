/** The editor's Plan page: loads and points to draw and drag, over the settlement map. */
package org.claybench.ui.site;
