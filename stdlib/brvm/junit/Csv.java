package brvm.junit;

import brvm.vm.Vm;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.platform.commons.PreconditionViolationException;

/** Splits the rows of a {@code CsvSource} or a {@code CsvFileSource}. */
final class Csv {
    private final String delimiter;
    private final char quote;
    private final boolean trims;
    private final String emptyValue;
    private final String[] nullValues;
    private String text;
    private int at;

    private Csv(
            char delimiter, String longDelimiter, char quote, boolean trims, String emptyValue, String[] nullValues) {
        this.delimiter = delimiter != 0 ? String.valueOf(delimiter) : longDelimiter.isEmpty() ? "," : longDelimiter;
        this.quote = quote;
        this.trims = trims;
        this.emptyValue = emptyValue;
        this.nullValues = nullValues;
    }

    static void addRows(CsvSource source, List<Object[]> rows) {
        Csv csv = new Csv(source.delimiter(), source.delimiterString(), source.quoteCharacter(),
                source.ignoreLeadingAndTrailingWhitespace(), source.emptyValue(), source.nullValues());
        int first = rows.size();
        for (String line : source.value()) {
            csv.text = line;
            csv.at = 0;
            rows.add(csv.row());
        }
        csv.addLines(source.textBlock(), 0, rows);
        if (source.useHeadersInDisplayName()) {
            rows.remove(first);
        }
    }

    static void addRows(CsvFileSource source, Class<?> owner, List<Object[]> rows) throws IOException {
        if (source.files().length > 0) {
            throw Vm.unsupported("@CsvFileSource(files)");
        }
        Csv csv = new Csv(source.delimiter(), source.delimiterString(), source.quoteCharacter(),
                source.ignoreLeadingAndTrailingWhitespace(), source.emptyValue(), source.nullValues());
        for (String name : source.resources()) {
            InputStream file = owner.getResourceAsStream(name);
            if (file == null) {
                throw new PreconditionViolationException("Classpath resource [" + name + "] does not exist");
            }
            csv.addLines(new String(file.readAllBytes(), source.encoding()),
                    source.numLinesToSkip() + (source.useHeadersInDisplayName() ? 1 : 0), rows);
        }
    }

    private void addLines(String lines, int skipped, List<Object[]> rows) {
        text = lines.replace("\r\n", "\n");
        for (at = 0; at < text.length();) {
            int end = text.indexOf('\n', at);
            end = end < 0 ? text.length() : end;
            if (skipped-- > 0 || text.charAt(at) == '#' || text.substring(at, end).isBlank()) {
                at = end + 1;
            } else {
                rows.add(row());
            }
        }
    }

    private Object[] row() {
        List<Object> cells = new ArrayList<>();
        while (true) {
            String cell = cell();
            for (String spelling : nullValues) {
                if (spelling.equals(cell)) {
                    cell = null;
                }
            }
            cells.add(cell);
            if (!text.startsWith(delimiter, at)) {
                at++;
                return cells.toArray();
            }
            at += delimiter.length();
        }
    }

    private String cell() {
        int start = at;
        while (!atCellEnd() && text.charAt(at) <= ' ') {
            at++;
        }
        if (at < text.length() && text.charAt(at) == quote) {
            String quoted = quoted();
            while (!atCellEnd() && text.charAt(at) <= ' ') {
                at++;
            }
            if (atCellEnd()) {
                return quoted.isEmpty() ? emptyValue : quoted;
            }
        }
        while (!atCellEnd()) {
            at++;
        }
        String plain = trims ? text.substring(start, at).trim() : text.substring(start, at);
        return plain.isEmpty() ? null : plain;
    }

    private String quoted() {
        StringBuilder cell = new StringBuilder();
        for (at++; at < text.length(); at++) {
            if (text.charAt(at) == quote && (++at == text.length() || text.charAt(at) != quote)) {
                break;
            }
            cell.append(text.charAt(at));
        }
        return cell.toString();
    }

    private boolean atCellEnd() {
        return at >= text.length() || text.charAt(at) == '\n' || text.startsWith(delimiter, at);
    }
}
