package interleave.internal;

import java.util.*;

/** One specifier of a format for String.format, such as %-5d. */
public final class Format {
    private static final String FLAGS = "-#+ 0,(<";

    private final String format;
    /** The next character of the format. */
    private int at;
    /** Each number is -1 if it is left out. */
    private final int position, width, precision;
    private final String flags;
    private final char conversion;

    private Format(String format, int afterPercent) {
        this.format = format;
        at = afterPercent;
        int number = readNumber();
        position = number > 0 && skip('$') ? number : -1;
        int flagsFrom = position < 0 ? afterPercent : at;
        at = flagsFrom;
        while (at < format.length() && FLAGS.indexOf(format.charAt(at)) >= 0) at++;
        flags = format.substring(flagsFrom, at);
        width = readNumber();
        precision = skip('.') ? readNumber() : -1;
        if (at == format.length()) throw new UnknownFormatConversionException("%");
        conversion = format.charAt(at++);
    }

    @Native("java.toFixed") private static native String toFixed(double value, int decimals);

    public static String apply(String format, Object[] values) {
        var result = new StringBuilder();
        int copied = 0, taken = 0, index = -1;
        for (int percent; (percent = format.indexOf("%", copied)) >= 0; ) {
            var specifier = new Format(format, percent + 1);
            result.append(format.substring(copied, percent));
            copied = specifier.at;
            if (specifier.conversion == 'n' || specifier.conversion == '%') {
                result.append(specifier.conversion == 'n' ? "\n" : specifier.padded("%"));
                continue;
            }
            if ("sSbBcCdoxXfeEgGaAhHtT".indexOf(specifier.conversion) < 0)
                throw new UnknownFormatConversionException(String.valueOf(specifier.conversion));
            if (!specifier.has('<')) index = specifier.position > 0 ? specifier.position - 1 : taken++;
            if (index < 0 || values != null && index >= values.length)
                throw new MissingFormatArgumentException(format.substring(percent, copied));
            String text = specifier.padded(specifier.convert(values == null ? null : values[index]));
            result.append(specifier.conversion < 'a' ? text.toUpperCase() : text);
        }
        return result.append(format.substring(copied)).toString();
    }

    private boolean has(char flag) { return flags.indexOf(flag) >= 0; }

    private boolean skip(char expected) {
        if (at == format.length() || format.charAt(at) != expected) return false;
        at++;
        return true;
    }

    private int readNumber() {
        int number = -1;
        for (int digit; at < format.length() && (digit = Character.digit(format.charAt(at), 10)) >= 0; at++)
            number = Math.max(number, 0) * 10 + digit;
        return number;
    }

    private String convert(Object value) {
        char kind = (char) (conversion | 32);
        if (kind == 'b') return cut(String.valueOf(value instanceof Boolean truth ? truth.booleanValue() : value != null));
        if (kind == 's' || value == null) return cut(String.valueOf(value));
        if (kind == 'h') return cut(Integer.toHexString(value.hashCode()));
        int bits = value instanceof Long ? 64 : value instanceof Integer ? 32 : value instanceof Short ? 16 : value instanceof Byte ? 8 : 0;
        switch (kind) {
            case 'c' -> {
                if (value instanceof Character) return value.toString();
                if (bits > 0 && bits < 64) return String.valueOf((char) ((Number) value).intValue());
            }
            case 'd' -> {
                if (bits > 0) return signed(((Number) value).longValue() < 0, value.toString().replace("-", ""));
            }
            case 'o', 'x' -> {
                if (bits > 0) return unsigned(((Number) value).longValue() & -1L >>> 64 - bits, kind == 'x');
            }
            case 'f' -> {
                if (value instanceof Double || value instanceof Float) return decimal(((Number) value).doubleValue());
            }
            default -> Intrinsics.forbid("Formats with %e, %g, %a or %t are not supported. Use %f, %d or %s.");
        }
        throw new IllegalFormatConversionException(kind, value.getClass());
    }

    private String cut(String text) { return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text; }

    private String decimal(double value) {
        if (!Double.isFinite(value)) return value > 0 && has('+') ? "+Infinity" : String.valueOf(value);
        return signed(value < 0 || 1 / value < 0, toFixed(value, precision < 0 ? 6 : precision));
    }

    private String unsigned(long value, boolean isHex) {
        return filled(!has('#') ? "" : isHex ? "0x" : "0", isHex ? Long.toHexString(value) : Long.toOctalString(value));
    }

    private String signed(boolean isNegative, String digits) {
        var grouped = new StringBuilder(digits);
        if (has(',')) for (int end = (digits + ".").indexOf(".") - 3; end > 0; end -= 3) grouped.insert(end, ",");
        if (isNegative && has('(')) return filled("(", grouped + ")");
        return filled(isNegative ? "-" : has('+') ? "+" : has(' ') ? " " : "", grouped.toString());
    }

    private String filled(String prefix, String digits) {
        return prefix + "0".repeat(has('0') ? Math.max(0, width - prefix.length() - digits.length()) : 0) + digits;
    }

    private String padded(String text) {
        if (width <= text.length()) return text;
        String padding = " ".repeat(width - text.length());
        return has('-') ? text + padding : padding + text;
    }
}
