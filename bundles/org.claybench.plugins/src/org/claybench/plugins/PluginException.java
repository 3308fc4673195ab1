package org.claybench.plugins;

/** A plug-in cannot be written, built, installed or removed. The message is written for the user. */
public final class PluginException extends Exception {
    private static final long serialVersionUID = 1;

    PluginException(String message) {
        super(message);
    }

    PluginException(String message, Throwable cause) {
        super(message, cause);
    }
}
