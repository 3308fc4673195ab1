package org.claybench.ui.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A drawing on white paper. */
public abstract class Sketch extends Canvas {
    protected Sketch(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        setBackground(Palette.PAPER);
        addListener(SWT.Resize, event -> redraw());
        addListener(SWT.Paint, event -> {
            GC gc = event.gc;
            gc.setAntialias(SWT.ON);
            gc.setFont(Ui.font(-2, SWT.NORMAL));
            gc.setForeground(Palette.INK);
            draw(gc, getClientArea());
        });
    }

    protected abstract void draw(GC gc, Rectangle area);
}
