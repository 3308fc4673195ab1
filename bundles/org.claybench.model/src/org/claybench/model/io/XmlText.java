package org.claybench.model.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.claybench.model.io.ProjectFileException.Kind;

/**
 * A file's characters, however an editor encoded them, with plain line ends and the XML declaration blanked out.
 *
 * @param guessed whether the bytes were not in the encoding that they claimed, and were taken as Windows-1252
 */
record XmlText(String text, boolean guessed) {
    private static final Pattern DECLARATION = Pattern.compile("\\s*+<\\?xml\\s[^<>]{0,200}\\?>");
    private static final Pattern ENCODING = Pattern.compile("encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)[\"']");

    static XmlText decode(byte[] content, String name) throws ProjectFileException {
        Charset charset = charset(content);
        String text;
        boolean guessed = false;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException e) {
            guessed = !charset.name().startsWith("UTF-16");
            text = new String(content, guessed ? Charset.forName("windows-1252") : charset);
        }
        text = tidy(text);
        if (text.isBlank()) {
            throw new ProjectFileException(Kind.DAMAGED, name, 0, "the file is empty.");
        }
        if (!text.stripLeading().startsWith("<")) {
            throw new ProjectFileException(
                    Kind.FOREIGN, name, 0, "this is not a Claybench project, which is XML and begins with \"<\".");
        }
        return new XmlText(text, guessed);
    }

    private static String tidy(String raw) {
        String text = raw.replace("\r\n", "\n").replace('\r', '\n');
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        text = text.substring(start);
        Matcher declaration = DECLARATION.matcher(text);
        if (!declaration.lookingAt()) {
            return text;
        }
        long lines = declaration.group().chars().filter(c -> c == '\n').count();
        return "\n".repeat((int) lines) + text.substring(declaration.end());
    }

    private static Charset charset(byte[] content) {
        if (content.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int mark = (content[0] & 0xFF) << 8 | content[1] & 0xFF;
        if (mark == 0xFEFF || mark == '<') {
            return StandardCharsets.UTF_16BE;
        }
        if (mark == 0xFFFE || mark == '<' << 8) {
            return StandardCharsets.UTF_16LE;
        }
        String head = new String(content, 0, Math.min(content.length, 256), StandardCharsets.ISO_8859_1);
        Matcher declaration = DECLARATION.matcher(head);
        Matcher encoding = ENCODING.matcher(declaration.lookingAt() ? declaration.group() : "");
        if (encoding.find() && Charset.isSupported(encoding.group(1))) {
            Charset declared = Charset.forName(encoding.group(1));
            // A declaration that could be read as ASCII is wrong if it names an encoding such as UTF-16.
            if ("<?xml ".equals(new String("<?xml ".getBytes(StandardCharsets.US_ASCII), declared))) {
                return declared;
            }
        }
        return StandardCharsets.UTF_8;
    }
}
