package org.claybench.ui.commands;

import java.util.List;
import java.util.stream.Collectors;
import org.claybench.core.MethodInfo;
import org.claybench.core.Methods;
import org.claybench.model.io.ProductVersion;
import org.claybench.ui.widgets.Ui;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Image;

/** The product's name and version, its methods and its foundations. */
final class AboutDialog extends MessageDialog {
    AboutDialog() {
        super(Ui.shell(), "About Claybench", null, text(), NONE, 0, "Close");
    }

    @Override
    public Image getImage() {
        return Ui.icon("logo64");
    }

    private static String text() {

        Methods methods = Methods.installed();
        return ProductVersion.text()
                + "\nConsolidation and creep settlement of layered clay."
                + "\n\nSolvers: " + ids(methods.solvers())
                + "\nCreep methods: " + ids(methods.creepMethods())
                + "\n\nBuilt on Eclipse RCP, EMF and SWTChart (EPL 2.0), and on Apache Commons and PDFBox (Apache License 2.0)."
                + " The third-party notices come with the installation."
                + "\n\nJava " + Runtime.version().feature() + " on " + System.getProperty("os.name")
                + "\nLog: " + Ui.literal(Platform.getLogFileLocation().toOSString());
    }

    private static String ids(List<MethodInfo> methods) {
        return methods.stream().map(MethodInfo::id).collect(Collectors.joining(", "));
    }
}
