package brvm.junit;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.provider.CsvSource;

/** Splits the rows of a {@code CsvSource}. */
final class Csv {
    private final CsvSource source;
    private final String delimiter;
    private final char quote;
    private final boolean trims;
    private final String[] nullValues;
    private String text;
    private int at;

    private Csv(CsvSource source) {
        this.source = source;
        delimiter = source.delimiter() != 0          ? String.valueOf(source.delimiter())
                : source.delimiterString().isEmpty() ? ","
                                                     : source.delimiterString();
        quote = source.quoteCharacter();
        trims = source.ignoreLeadingAndTrailingWhitespace();
        nullValues = source.nullValues();
    }

    static void addRows(CsvSource source, List<Object[]> rows) {
        Csv csv = new Csv(source);
        int first = rows.size();
        for (String line : source.value()) {
            csv.text = line;
            csv.at = 0;
            rows.add(csv.row());
        }
        csv.text = source.textBlock();
        csv.at = 0;
        while (csv.at < csv.text.length()) {
            int end = csv.text.indexOf('\n', csv.at);
            end = end < 0 ? csv.text.length() : end;
            if (csv.text.charAt(csv.at) == '#' || csv.text.substring(csv.at, end).isBlank()) {
                csv.at = end + 1;
            } else {
                rows.add(csv.row());
            }
        }
        if (source.useHeadersInDisplayName()) {
            rows.remove(first);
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
                return quoted.isEmpty() ? source.emptyValue() : quoted;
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
