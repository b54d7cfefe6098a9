package dev.busbench.format.internal.sigrok;

/** The escapes of GLib's key files, in which sigrok keeps the names of channels. */
final class KeyFile {
    private static final String PLAIN = " \n\r\t\\";
    private static final String CODES = "snrt\\";

    private KeyFile() {}

    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            int code = PLAIN.indexOf(text.charAt(i));
            boolean innerSpace = code == 0 && i > 0 && i < text.length() - 1;
            if (code < 0 || innerSpace) {
                escaped.append(text.charAt(i));
            } else {
                escaped.append('\\').append(CODES.charAt(code));
            }
        }
        return escaped.toString();
    }

    static String unescape(String text) {
        StringBuilder plain = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            int code = text.charAt(at) == '\\' && at + 1 < text.length() ? CODES.indexOf(text.charAt(at + 1)) : -1;
            plain.append(code < 0 ? text.charAt(at) : PLAIN.charAt(code));
            at += code < 0 ? 1 : 2;
        }
        return plain.toString();
    }
}
