package org.unmask.cli.csv;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.unmask.message.InputException;

/**
 * How a file's bytes become text.
 *
 * @param markLength the number of bytes of the byte-order mark
 */
public record Encoding(Charset charset, int markLength) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<Charset> MARKED =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    private static final int HEAD_BYTES = 512;
    private static final int BLOCK_BYTES = 1 << 16;
    private static final long HIGH_BITS = 0x8080808080808080L;
    private static final char UNDECODABLE = '\ufffd';

    /** OLE (xls, or a workbook with a password), gzip, Parquet, SQLite and PDF. */
    private static final List<String> BINARY_SIGNATURES =
            List.of("\u00d0\u00cf\u0011\u00e0", "\u001f\u008b", "PAR1\u0015", "SQLite format", "%PDF-");

    /** A byte-order mark decides; else the user; else the file is UTF-16, UTF-8 or evidently Western European. */
    static Encoding of(InputFile file, Optional<Charset> given, Consumer<String> notes) throws IOException {
        String head = head(file);
        if (BINARY_SIGNATURES.stream().anyMatch(head::startsWith)) {
            throw file.fault(
                    "is an old or encrypted workbook, an archive or another binary file.",
                    "Save or unpack it as CSV or as .xlsx.");
        }
        Optional<Encoding> known = marked(head)
                .or(() -> given.filter(charset -> !charset.equals(UTF_16))
                        .or(() -> unmarkedUtf16(head))
                        .map(charset -> new Encoding(charset, 0)));
        Encoding encoding = known.orElse(new Encoding(UTF_8, 0));
        if (encoding.decodes(file)) {
            return encoding;
        }
        var western = new Encoding(WESTERN, 0);
        if (known.isEmpty() && western.decodes(file) && WesternText.fills(file, western)) {
            notes.accept("%s is not UTF-8 and was read as %s. If names look wrong, give its encoding (%s)."
                    .formatted(file.name(), WESTERN, CsvFormat.ENCODING.option()));
            return western;
        }
        throw encoding.undecodable(file);
    }

    /** Opens a file that Unmask wrote as UTF-8, and that an editor may have saved again with a byte-order mark. */
    public static Reader openOwnFile(Path path) throws IOException {
        InputFile file = InputFile.of(path);
        return marked(head(file)).orElse(new Encoding(UTF_8, 0)).open(file, "");
    }

    private static String head(InputFile file) throws IOException {
        try (InputStream in = file.open()) {
            return new String(in.readNBytes(HEAD_BYTES), ISO_8859_1);
        }
    }

    private static Optional<Encoding> marked(String head) {
        for (Charset charset : MARKED) {
            var mark = new String("\ufeff".getBytes(charset), ISO_8859_1);
            if (head.startsWith(mark)) {
                return Optional.of(new Encoding(charset, mark.length()));
            }
        }
        return Optional.empty();
    }

    /** UTF-16 without a mark, in which every other byte of Latin text is zero. */
    private static Optional<Charset> unmarkedUtf16(String head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        int excess = zeros[1] - zeros[0];
        return Math.abs(excess) > head.length() / 4 ? Optional.of(excess > 0 ? UTF_16LE : UTF_16BE) : Optional.empty();
    }

    /** The file's text followed by a suffix. Reading it fails at bytes that are not valid. */
    Reader open(InputFile file, String suffix) throws IOException {
        InputStream in = file.open();
        in.skipNBytes(markLength);
        var whole = new SequenceInputStream(in, new ByteArrayInputStream(suffix.getBytes(charset)));
        return new InputStreamReader(whole, charset.newDecoder());
    }

    private boolean decodes(InputFile file) throws IOException {
        if (charset.equals(UTF_8) && isAscii(file)) {
            return true;
        }
        try (Reader text = open(file, "")) {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException invalid) {
            return false;
        }
    }

    /** Most large files are, and this is much quicker than decoding them. */
    private static boolean isAscii(InputFile file) throws IOException {
        var block = ByteBuffer.allocate(BLOCK_BYTES);
        long bits = 0;
        try (InputStream in = file.open()) {
            while (bits == 0 && in.readNBytes(block.array(), 0, BLOCK_BYTES) > 0) {
                for (int at = 0; at < BLOCK_BYTES; at += Long.BYTES) {
                    bits |= block.getLong(at) & HIGH_BITS;
                }
            }
        }
        return bits == 0;
    }

    private InputException undecodable(InputFile file) throws IOException {
        try (var lines = new LineNumberReader(new InputStreamReader(file.open(), charset))) {
            int next = lines.read();
            while (next >= 0 && next != UNDECODABLE) {
                next = lines.read();
            }
            String problem = "is not valid " + charset + " text: the file has another encoding, or mixes two.";
            String remedy = "Save it as UTF-8, or give its encoding (" + CsvFormat.ENCODING.option()
                    + "), such as windows-1252, windows-1251, GBK, Shift_JIS or EUC-KR.";
            return file.fault(lines.getLineNumber() + 1L, problem, remedy);
        }
    }
}
