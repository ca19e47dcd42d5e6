package dev.iir.spec.yaml;

import dev.iir.model.Limits;
import dev.iir.model.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.BiConsumer;

/** A file's text, however an editor saved it. What is not Unicode is taken to be Windows-1252. */
public record SpecText(String text, boolean isCodePageGuessed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** {@code seen} is given the bytes that were read. */
    public static SpecText read(Path file, BiConsumer<Path, byte[]> seen) {
        SpecText plain = read(
                file,
                seen,
                Limits.FILE_BYTES,
                Limits.FILE_BYTES / 1024 + " KiB",
                "keep only filter specs in this folder, and a long measurement in a file that curve.file names");
        return new SpecText(withSpacesForTabs(plain.text), plain.isCodePageGuessed);
    }

    /** A preset or a measurement, whose tabs stay. */
    public static String readData(Path file, BiConsumer<Path, byte[]> seen) {
        return read(file, seen, Limits.DATA_BYTES, (Limits.DATA_BYTES >> 20) + " MB", "export it with fewer points")
                .text;
    }

    private static SpecText read(Path file, BiConsumer<Path, byte[]> seen, int mostBytes, String limit, String cure) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            seen.accept(file, bytes);
            if (bytes.length > mostBytes) {
                throw new BadValue(Position.START, "the file is over the limit of " + limit, cure);
            }
            return decode(bytes);
        } catch (IOException e) {
            throw new BadValue(
                    Position.START, "the file cannot be read (" + e + ")", "check that it exists and may be read");
        }
    }

    private static SpecText decode(byte[] bytes) {
        Charset charset = charsetOf(bytes);
        String text = new String(bytes, charset)
                .replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                // Word processors and web pages put these where a space was typed.
                .replaceAll("[\\u00A0\\u2007\\u2009\\u202F]", " ");
        refuseControlCharacters(text);
        return new SpecText(text, charset.equals(WESTERN));
    }

    /**
     * YAML allows a tab wherever a space separates, but the parser does not. Only a tab that indents a key or an item
     * stays, for the parser to refuse.
     */
    private static String withSpacesForTabs(String text) {
        StringJoiner lines = new StringJoiner("\n");
        long openBrackets = 0;
        for (String line : text.split("\n", -1)) {
            String content = line.replaceFirst("(^|\\s)#.*", "");
            int indent = openBrackets > 0 || content.isBlank()
                    ? 0
                    : line.length() - line.stripLeading().length();
            lines.add(line.substring(0, indent) + line.substring(indent).replace('\t', ' '));
            openBrackets = Math.max(
                    0,
                    openBrackets
                            + content.chars()
                                    .map(c -> c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0)
                                    .sum());
        }
        return lines.toString();
    }

    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 4) {
            int head = ByteBuffer.wrap(bytes).getInt();
            if (head == 0xFFFE0000 || head == 0x0000FEFF) {
                return Charset.forName("UTF-32");
            }
            // With no byte-order mark, the zero byte of an opening ASCII character gives UTF-16 away.
            if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
                return StandardCharsets.UTF_16BE;
            }
            if (head >>> 16 == 0xFFFE || bytes[1] == 0) {
                return StandardCharsets.UTF_16LE;
            }
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return WESTERN;
        }
    }

    private static void refuseControlCharacters(String text) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line++;
                lineStart = i + 1;
            } else if ((Character.isISOControl(c) && c != '\t') || c >= 0xFFFD) {
                throw new BadValue(
                        new Position(line, i - lineStart + 1),
                        String.format(Locale.ROOT, "the character U+%04X is not text", (int) c),
                        "delete it, and save the file as UTF-8");
            }
        }
    }
}
