package org.claybench.lab.project;

import org.claybench.model.Element;
import org.claybench.model.Project;
import org.claybench.model.fields.Elements;
import org.claybench.tables.Table;

/** Something read from a file, which can be previewed and then added to a project. */
public interface Addition {
    /** What will be added, in stored units. */
    Table preview();

    /** A name for the new element, if the user gives none. */
    String name();

    /** Adds it under this name, with a free id made from the name, and changes nothing that is there. */
    Element addTo(Project project, String name);

    /** Gives a new element its name and a free id. */
    static void identify(Element element, Project project, String name) {
        element.setId(Elements.freeId(project, name));
        if (!name.equals(element.getId())) {
            element.setName(name);
        }
    }
}
