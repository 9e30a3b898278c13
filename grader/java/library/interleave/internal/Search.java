package interleave.internal;

import java.util.*;

/** The matches of a regular expression in a text, from left to right, for String's methods. */
public final class Search {
    private final String source, text;
    /** Null if the expression is plain text, which needs no parsing. */
    private final Regex regex;
    /** Where each group of the latest match starts and ends. Group 0 is the whole. */
    private final int[] marks;
    /** Where the next match may start. */
    private int from;

    public Search(String source, String text) {
        this.source = source;
        this.text = text;
        var parser = new RegexParser(source);
        regex = isPlain(source) ? null : parser.parse();
        marks = new int[2 * parser.groups + 2];
    }

    private static boolean isPlain(String source) {
        for (int index = 0; index < source.length(); index++) if ("\\^$.|?*+()[{".indexOf(source.charAt(index)) >= 0) return false;
        return true;
    }

    public boolean matchesAll() { return regex == null ? source.equals(text) : regex.matches(text, 0, marks, true); }

    private boolean findNext() {
        if (from > text.length()) return false;
        for (int index = 0; index < marks.length; index++) marks[index] = -1;
        int start = regex == null ? text.indexOf(source, from) : from;
        if (regex == null) marks[1] = start + source.length();
        else while (start <= text.length() && !regex.matches(text, start, marks, false)) start++;
        marks[0] = start;
        from = Math.max(marks[1], start + 1);
        return start >= 0 && start <= text.length();
    }

    public String[] split(int limit) {
        var parts = new ArrayList<String>();
        int copied = 0;
        while (parts.size() + 1 != limit && findNext()) {
            if (marks[1] > 0) parts.add(text.substring(copied, marks[0]));
            copied = marks[1];
        }
        parts.add(text.substring(copied));
        int count = parts.size();
        if (limit == 0 && copied > 0) while (count > 0 && parts.get(count - 1).isEmpty()) count--;
        String[] kept = new String[count];
        for (int index = 0; index < count; index++) kept[index] = parts.get(index);
        return kept;
    }

    public String replace(String replacement, int limit) {
        var result = new StringBuilder();
        int copied = 0, count = 0;
        for (; count < limit && findNext(); count++, copied = marks[1])
            expand(replacement, result.append(text.substring(copied, marks[0])));
        return count == 0 ? text : result.append(text.substring(copied)).toString();
    }

    private void expand(String replacement, StringBuilder result) {
        for (int index = 0; index < replacement.length(); index++) {
            char next = replacement.charAt(index);
            if (next != '\\' && next != '$') result.append(next);
            else if (++index == replacement.length())
                throw new IllegalArgumentException(
                        next == '$' ? "Illegal group reference: group index is missing" : "character to be escaped is missing");
            else if (next == '$') result.append(group(Character.digit(replacement.charAt(index), 10)));
            else result.append(replacement.charAt(index));
        }
    }

    private String group(int number) {
        if (number < 0) throw new IllegalArgumentException("Illegal group reference");
        if (2 * number >= marks.length) throw new IndexOutOfBoundsException("No group " + number);
        return marks[2 * number] < 0 ? "" : text.substring(marks[2 * number], marks[2 * number + 1]);
    }
}
