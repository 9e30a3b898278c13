package interleave.internal;

/**
 * A part of a regular expression, linked to what must follow it. The host's expressions could run for ever in one
 * instruction, whereas this backtracking is counted as work.
 */
final class Regex {
    static final int CHARACTER = 0, START = 1, END = 2, MARK = 3, CHOICE = 4, RUN = 5, LOOP = 6, JOIN = 7, DONE = 8;

    int kind;
    Regex next;
    /** What a CHOICE tries before `next`, and the body of a LOOP, which leads back to the LOOP. */
    Regex inner;
    /** For a CHARACTER or a RUN of them: pairs of the first and last character of a range. */
    String ranges;
    boolean isNegated, isLazy;
    int min, max;
    /** Which end of which group a MARK records. */
    int mark;
    /** While a LOOP is being tried: how many turns have begun, and where the latest did. */
    int turns, turnStart = -1;

    Regex(int kind) { this.kind = kind; }

    /** `marks[1]` is where the match ends. */
    boolean matches(String text, int at, int[] marks, boolean mustEnd) {
        Regex part = this;
        for (; part.kind == CHARACTER; part = part.next, at++) if (!part.accepts(text, at)) return false;
        return part.branch(text, at, marks, mustEnd);
    }

    private boolean accepts(String text, int at) {
        if (at >= text.length()) return false;
        char found = text.charAt(at);
        for (int index = 0; index < ranges.length(); index += 2)
            if (found >= ranges.charAt(index) && found <= ranges.charAt(index + 1)) return !isNegated;
        return isNegated;
    }

    private boolean branch(String text, int at, int[] marks, boolean mustEnd) {
        return switch (kind) {
            case START -> at == 0 && next.matches(text, at, marks, mustEnd);
            case END -> isAtEnd(text.substring(at)) && next.matches(text, at, marks, mustEnd);
            case MARK -> mark(text, at, marks, mustEnd);
            case CHOICE -> inner.matches(text, at, marks, mustEnd) || next.matches(text, at, marks, mustEnd);
            case JOIN -> next.matches(text, at, marks, mustEnd);
            case RUN -> run(text, at, marks, mustEnd);
            case LOOP -> loop(text, at, marks, mustEnd);
            default -> (marks[1] = at) == text.length() || !mustEnd;
        };
    }

    private static boolean isAtEnd(String rest) { return rest.isEmpty() || rest.equals("\n") || rest.equals("\r\n"); }

    private boolean mark(String text, int at, int[] marks, boolean mustEnd) {
        int old = marks[mark];
        marks[mark] = at;
        if (next.matches(text, at, marks, mustEnd)) return true;
        marks[mark] = old;
        return false;
    }

    private boolean run(String text, int at, int[] marks, boolean mustEnd) {
        int most = 0;
        while (most < max && accepts(text, at + most)) most++;
        for (int tried = 0; tried <= most - min; tried++)
            if (next.matches(text, at + (isLazy ? min + tried : most - tried), marks, mustEnd)) return true;
        return false;
    }

    /** A turn that matched nothing is the last. */
    private boolean loop(String text, int at, int[] marks, boolean mustEnd) {
        if (turns < min) return turn(text, at, marks, mustEnd);
        if (turns == max || turnStart == at) return leave(text, at, marks, mustEnd);
        if (isLazy) return leave(text, at, marks, mustEnd) || turn(text, at, marks, mustEnd);
        return turn(text, at, marks, mustEnd) || leave(text, at, marks, mustEnd);
    }

    private boolean turn(String text, int at, int[] marks, boolean mustEnd) {
        return goOn(inner, turns + 1, at, text, at, marks, mustEnd);
    }

    private boolean leave(String text, int at, int[] marks, boolean mustEnd) {
        return goOn(next, 0, -1, text, at, marks, mustEnd);
    }

    private boolean goOn(Regex part, int nextTurns, int nextStart, String text, int at, int[] marks, boolean mustEnd) {
        int oldTurns = turns, oldStart = turnStart;
        turns = nextTurns;
        turnStart = nextStart;
        boolean matches = part.matches(text, at, marks, mustEnd);
        turns = oldTurns;
        turnStart = oldStart;
        return matches;
    }
}
