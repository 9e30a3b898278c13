package java.util;

/**
 * As on a JVM, each of these empty collections is one object, which code may compare and swap. Each has a class of its own,
 * so that a program's states hold only those that it uses.
 */
final class Empty {
    private Empty() {}

    static final class ListOf { static final List<?> ONLY = new FixedList<>(); }
    static final class SetOf { static final Set<?> ONLY = Set.of(new Object[0]); }
    static final class MapOf { static final Map<?, ?> ONLY = Map.ofEntries(); }
    static final class EmptyList { static final List<?> ONLY = Collections.nCopies(0, null); }
    static final class EmptySet { static final Set<?> ONLY = new ReadOnly.OfSet<>(Collections.nCopies(0, null)); }
    static final class EmptyMap { static final Map<?, ?> ONLY = Collections.unmodifiableMap(new HashMap<>()); }
}
