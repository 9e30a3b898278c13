import java.util.*;

public class Texts {
    static String testSearching() {
        String text = "";
        for (String s : new String[] {"", "Thread-12", " a,b,,c,, ", "abab"})
            for (int at = -1; at < 6; at += 2) {
                int index = at;
                text += Log.all(Log.of(() -> s.charAt(index)), Log.of(() -> s.substring(index)), Log.of(() -> s.substring(1, index)), s.indexOf('b', at),
                        s.lastIndexOf("ab", at), s.indexOf("", at), s.startsWith("b", at), s.startsWith("", at), Log.of(() -> s.repeat(index)));
            }
        return text;
    }

    static String testWholeStrings() {
        String text = "";
        for (String s : new String[] {"", "Thread-12", " \ta,b\u2003", "abab", "Straße😀"})
            text += Log.all(s.length(), s.hashCode(), s.trim(), s.strip(), s.isBlank(), s.toUpperCase(), s.toLowerCase(), s.compareTo("ab"),
                    s.compareToIgnoreCase("THREAD"), s.equalsIgnoreCase("ABAB"), s.endsWith("ab"), s.contains("-"), s.replace("ab", "$"), s.replace('a', 'b'),
                    s.isEmpty() ? "" : s.replace("", "."), new String(s.toCharArray()), new String(s) == s, new String(s).intern() == s, s.indexOf(0x1f600),
                    new StringBuilder(s).reverse(), s.chars().sum(), switch (s) { case "abab" -> 1; default -> 0; });
        return text + Log.all(String.join("+", "a", null), String.join("", List.of("b", "c")), new StringJoiner(",", "<", ">").setEmptyValue("-"));
    }

    static String testExpressions() {
        String text = "";
        for (String regex : new String[] {"-", ",", "", "\\s+", "\\D+", "[^0-9]", "\\.", "[,;] *", "(a|b)+", "(ab){2}", "a*", "^.", "\\w+$", "(?:a?b)*?c",
                "[a-c\\d-]{2,3}", "(a*)*", ".*-(\\d+)", "\\W|\\S\\S"})
            for (String s : new String[] {"", "pool-1-thread-12", ",a, b;;c.,,", "abab  c"})
                text += Log.all(Arrays.toString(s.split(regex)) + Arrays.toString(s.split(regex, 2)) + s.split(regex, -1).length, s.matches(regex),
                        s.replaceAll(regex, "<$0>"), Log.of(() -> s.replaceFirst(regex, "\\$$1")));
        return text;
    }

    static String testFormats() {
        String text = "";
        for (String format : new String[] {"%d", "%5d|%<-5d|%<05d", "%,d", "%+d %<(d", "%x %<#X %<o", "%s %<.2S %<8s", "%b", "%c", "%f", "%.2f %<,012.1f %<.0f",
                "%2$s %1$s %s", "%s %s %s", "100%%%n", "%q", "%"})
            for (Object value : new Object[] {65, -1234567L, 2.675, -0.004, 0.5f, "text", null, 'c'})
                text += Log.of(() -> String.format(format, value, "second")) + "\n";
        return text + String.format("%f %5.1f %.3f", Double.NaN, 1e20, 1e-9);
    }

    static String seededBuilder(long seed) {
        var text = new StringBuilder();
        return Log.sequence(seed, 12, text, (operation, random) -> {
            int at = random.nextInt(10) - 1, to = random.nextInt(12);
            return switch (operation) {
                case 0 -> text.append(at).append('c').append(to > 5).length();
                case 1 -> text.append(to / 4.0).append((Object) null).length();
                case 2 -> text.insert(at, "xy").length();
                case 3 -> text.delete(at, 3 * to).length();
                case 4 -> text.deleteCharAt(at).length();
                case 5 -> text.replace(at, to, "r").length();
                case 6 -> text.charAt(at);
                case 7 -> text.substring(at, to);
                case 8 -> text.reverse().indexOf("c", at);
                case 9 -> Log.run(() -> text.setLength(at));
                case 10 -> Log.run(() -> text.setCharAt(at, 's'));
                default -> new StringBuffer(text).append(at).insert(0, 'b').reverse().deleteCharAt(0);
            };
        });
    }

    enum Colour { RED, GREEN { @Override public String toString() { return "green"; } } }
    enum Light { RED }

    static String testEnums() {
        var counts = new EnumMap<Colour, Integer>(Colour.class);
        for (String name : new String[] {"GREEN", "RED", "GREEN"}) counts.merge(Colour.valueOf(name), 1, Integer::sum);
        return Log.all(counts, counts.get(Light.RED), Light.valueOf("RED") == Light.RED, Log.of(() -> Colour.valueOf("red")), Log.of(() -> Colour.valueOf(null)),
                Arrays.toString(Colour.values()), Colour.RED.compareTo(Colour.GREEN), switch (Colour.GREEN) { case RED -> 0; case GREEN -> 1; });
    }

    static String testClasses() {
        class Local {}
        return Log.all(Local.class.getSimpleName(), new Object() {}.getClass().getSimpleName(), Colour.class.getName(), "".getClass(),
                Number.class.isInstance(1), Number.class.isInstance(null), Log.of(() -> String.class.cast(1)));
    }

    static String testThrowables() {
        var cause = new java.io.IOException("disk");
        var thrown = new IllegalStateException();
        thrown.initCause(cause).addSuppressed(new Error("also"));
        thrown.printStackTrace();
        return Log.all(thrown, thrown.getCause(), Arrays.toString(thrown.getSuppressed()), new RuntimeException(cause), Log.of(() -> thrown.initCause(null)),
                Log.run(() -> thrown.addSuppressed(thrown)), new AssertionError(cause).getCause(), new AssertionError(1.5), new IndexOutOfBoundsException(3));
    }

    static String testPrinting() {
        System.out.printf("%d%n", 1).print('c');
        java.util.logging.Logger.getLogger("name").log(java.util.logging.Level.FINE, null, new Error());
        return Log.all(System.lineSeparator(), Log.of(() -> System.out.printf("%d", "text")));
    }
}
