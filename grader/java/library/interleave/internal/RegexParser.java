package interleave.internal;

/** Reads characters, classes, anchors, groups, choices and repetition. The rest of Java's syntax is refused. */
final class RegexParser {
    private static final String WORD = "09AZ__az", SPACE = "\t\r  ", LINE_ENDS = "\n\n\r\r\u0085\u0085\u2028\u2029";

    private final String source;
    private int at;
    /** The last part of what was just read, which has no `next` yet. */
    private Regex tail;
    int groups;

    RegexParser(String source) { this.source = source; }

    Regex parse() {
        Regex head = choice();
        require(at == source.length());
        tail.next = new Regex(Regex.DONE);
        return head;
    }

    private Regex choice() {
        Regex first = sequence();
        if (!skip("|")) return first;
        Regex choice = new Regex(Regex.CHOICE), join = new Regex(Regex.JOIN);
        tail.next = join;
        choice.inner = first;
        choice.next = choice();
        tail = tail.next = join;
        return choice;
    }

    private Regex sequence() {
        Regex head = new Regex(Regex.JOIN), last = head;
        while (at < source.length() && !isAt("|") && !isAt(")")) {
            last.next = repeated(atom());
            last = tail;
        }
        tail = last;
        return head;
    }

    private Regex repeated(Regex atom) {
        int min = 0, max = Integer.MAX_VALUE;
        if (skip("+")) min = 1;
        else if (skip("?")) max = 1;
        else if (skip("{")) {
            min = number();
            max = !skip(",") ? min : isAt("}") ? max : number();
            require(skip("}") && min <= max);
        } else if (!skip("*")) return atom;
        Regex repetition = atom;
        if (atom.kind == Regex.CHARACTER) atom.kind = Regex.RUN;
        else {
            repetition = tail.next = new Regex(Regex.LOOP);
            repetition.inner = atom;
        }
        repetition.min = min;
        repetition.max = max;
        repetition.isLazy = skip("?");
        return tail = repetition;
    }

    private Regex atom() {
        if (skip("(?:")) return closed(choice());
        if (skip("(")) return group();
        if (skip("^")) return tail = new Regex(Regex.START);
        if (skip("$")) return tail = new Regex(Regex.END);
        require("*+?{".indexOf(source.charAt(at)) < 0);
        Regex character = tail = new Regex(Regex.CHARACTER);
        character.isNegated = isAt(".") || isAt("[^");
        character.ranges = skip(".") ? LINE_ENDS : skip("[^") || skip("[") ? characterClass() : ranges();
        return character;
    }

    private Regex group() {
        Regex start = new Regex(Regex.MARK), end = new Regex(Regex.MARK);
        start.mark = 2 * ++groups;
        end.mark = start.mark + 1;
        start.next = closed(choice());
        tail = tail.next = end;
        return start;
    }

    private Regex closed(Regex inner) {
        require(skip(")"));
        return inner;
    }

    private String characterClass() {
        String all = "";
        do {
            require(!isAt("[") && !isAt("&&"));
            String next = ranges();
            if (isSingle(next) && !isAt("-]") && skip("-")) {
                String last = ranges();
                require(isSingle(last) && next.charAt(0) <= last.charAt(0));
                next = next.substring(1) + last.substring(1);
            }
            all += next;
        } while (!skip("]"));
        return all;
    }

    private static boolean isSingle(String ranges) { return ranges.length() == 2 && ranges.charAt(0) == ranges.charAt(1); }

    private String ranges() {
        boolean isEscaped = skip("\\");
        require(at < source.length());
        char first = source.charAt(at++);
        if (!isEscaped || !Character.isLetterOrDigit(first)) return "" + first + first;
        int kind = "dwstnrfDWS".indexOf(first);
        require(kind >= 0);
        String ranges = new String[] {"09", WORD, SPACE, "\t\t", "\n\n", "\r\r", "\f\f"}[kind % 7];
        return kind < 7 ? ranges : allBut(ranges);
    }

    /** The ranges must be in order. */
    private static String allBut(String ranges) {
        var others = new StringBuilder("\0");
        for (int index = 0; index < ranges.length(); index++) others.append((char) (ranges.charAt(index) + (index % 2 == 0 ? -1 : 1)));
        return others.append(Character.MAX_VALUE).toString();
    }

    private int number() {
        int from = at;
        while (at < source.length() && Character.isDigit(source.charAt(at))) at++;
        require(at > from);
        return Integer.parseInt(source.substring(from, at));
    }

    private boolean isAt(String text) { return source.startsWith(text, at); }

    private boolean skip(String text) {
        if (!isAt(text)) return false;
        at += text.length();
        return true;
    }

    private void require(boolean holds) {
        if (holds) return;
        String advice = "Use only characters, . [ ] \\d \\s \\w ^ $ ( ) | * + ? and { }.";
        Intrinsics.forbid(("The regular expression " + source + " is malformed or not supported. " + advice).intern());
    }
}
