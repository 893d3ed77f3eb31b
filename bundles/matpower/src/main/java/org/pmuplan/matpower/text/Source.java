package org.pmuplan.matpower.text;

import org.pmuplan.InputException;

/** A cursor over MATLAB text that knows comments, continuations, names, numbers and strings. */
final class Source {

    static final char END = '\uffff';

    private final String file;
    private final String text;
    private int position;
    private int line = 1;

    Source(String file, String text) {
        this.file = file;
        this.text = text.replace("\r\n", "\n").replace('\r', '\n');
    }

    int line() {
        return line;
    }

    char peek() {
        return peek(0);
    }

    char peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : END;
    }

    void advance() {
        if (peek() == '\n') {
            line++;
        }
        position++;
    }

    boolean at(String symbol) {
        return text.startsWith(symbol, position);
    }

    boolean take(String symbol) {
        boolean found = at(symbol);
        if (found) {
            position += symbol.length();
        }
        return found;
    }

    boolean atStatementEnd() {
        char next = peek();
        return next == ';' || next == ',' || next == '\n' || next == END;
    }

    boolean afterBlank() {
        return position > 0 && (isBlank(text.charAt(position - 1)) || text.charAt(position - 1) == '\n');
    }

    /** Counts the no-break space of web pages, and the end-of-file mark of DOS editors. */
    static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == '\u00a0' || c == '\ufeff' || c == '\u001a';
    }

    /** Stops at a line end that isn't continued. */
    void skipBlanks() {
        while (true) {
            char next = peek();
            if (isBlank(next)) {
                position++;
            } else if (next == '%' || next == '#') {
                skipComment();
            } else if (next == '.' && at("...")) {
                position = lineEnd();
                advance();
            } else {
                return;
            }
        }
    }

    private void skipComment() {
        int opened = line;
        int depth = Math.max(0, blockMark());
        position = lineEnd();
        while (depth > 0) {
            if (peek() == END) {
                throw error(opened, "the block comment that starts here is never closed");
            }
            advance();
            depth += blockMark();
            position = lineEnd();
        }
    }

    /** 1 where this line opens a block comment, -1 where it closes one. */
    private int blockMark() {
        String whole = text.substring(text.lastIndexOf('\n', position - 1) + 1, lineEnd()).strip();
        return switch (whole) {
            case "%{", "#{" -> 1;
            case "%}", "#}" -> -1;
            default -> 0;
        };
    }

    private int lineEnd() {
        int end = text.indexOf('\n', position);
        return end < 0 ? text.length() : end;
    }

    /** The text up to the statement's end, for what has no expression syntax: headers and commands. */
    String words(boolean commaEnds) {
        StringBuilder words = new StringBuilder();
        for (skipBlanks(); !atStatementEnd() || peek() == ',' && !commaEnds; skipBlanks()) {
            words.append(afterBlank() ? " " : "").append(peek());
            advance();
        }
        return words.toString().strip();
    }

    static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    /** The name at the cursor, which stays; empty where there is none. */
    String peekName() {
        int length = 0;
        while (isLetter(peek(length)) || length > 0 && isDigit(peek(length))) {
            length++;
        }
        return length == 0 ? "" : text.substring(position, position + length);
    }

    String name() {
        String name = peekName();
        position += name.length();
        return name;
    }

    boolean atNumber(int ahead) {
        return isDigit(peek(ahead)) || peek(ahead) == '.' && isDigit(peek(ahead + 1));
    }

    double number() {
        int start = position;
        skipDigits();
        if (peek() == '.' && "*/^'".indexOf(peek(1)) < 0 && (!at("...") || at("...."))) {
            position++;
            skipDigits();
        }
        int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
        if ("eEdD".indexOf(peek()) >= 0 && isDigit(peek(1 + sign))) {
            position += 1 + sign;
            skipDigits();
        }
        if (position == start + 1) {
            return text.charAt(start) - '0';
        }
        return Double.parseDouble(text.substring(start, position).replace('d', 'e').replace('D', 'e'));
    }

    private void skipDigits() {
        while (isDigit(peek())) {
            position++;
        }
    }

    String string() {
        char quote = peek();
        StringBuilder content = new StringBuilder();
        for (position++; peek() != quote || peek(1) == quote; position++) {
            if (peek() == '\n' || peek() == END) {
                throw error(line, "a quotation mark is never closed");
            }
            content.append(peek());
            position += peek() == quote ? 1 : 0;
        }
        position++;
        return content.toString();
    }

    InputException unexpected() {
        char next = peek();
        String found = next == END ? "end of the file" : next == '\n' ? "end of the line"
                : next > ' ' && next < 127 ? "'" + next + "'" : String.format("character U+%04X", (int) next);
        return error(line, "unexpected " + found);
    }

    InputException error(int where, String cause) {
        return new InputException(file + ", line " + where + ": " + cause);
    }
}
