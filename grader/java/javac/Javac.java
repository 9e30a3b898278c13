import java.io.*;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.*;

/**
 * Compiles one request after another, in memory, and never loads what it makes. A request is a line of words:
 * "library SECONDS FOLDER", or "submission SECONDS NAME TEXT NAME TEXT…". SECONDS caps its CPU time, and the words
 * after it are UTF-16 in base 64. The answer is a line of JSON: see javac.ts.
 */
public class Javac {
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-implicit:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "20", "-XDstringConcat=inline");
    private static final int STACK_BYTES = 16 << 20;
    /** With 3 the JVM itself ends when its memory is full. */
    private static final int EXIT_FAULT = 1, EXIT_MEMORY = 3, EXIT_TIME = 4, EXIT_STACK = 5;
    private static final String WARM_UP = "class W { java.util.List<Integer> f(int n) { Runnable r = () -> f(n); return java.util.List.of(n); } }";
    /** The same source meets such a bug each time, so trying again would not help. */
    private static final Pattern BUG_IN_JAVAC =
            Pattern.compile("(?m)^java\\.lang\\.(NullPointerException|AssertionError|ClassCastException).*\\R\\tat jdk\\.compiler/");
    private static final String TRIPPED = "{\"file\":\"\",\"offset\":-1,\"message\":"
            + quote("This code runs into a bug of javac itself. Split its most deeply nested expressions into statements.") + "}";

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager forSubmissions = newFileManager();
    private final List<String> classes = new ArrayList<>();
    private final StringWriter crashReport = new StringWriter();

    private Javac() throws IOException {}

    /** It reads on during a compile, so that it ends as soon as its parent does. */
    public static void main(String[] args) throws IOException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(EXIT_FAULT);
        });
        var javac = new Javac();
        // Loading the compiler must not count against the first request's cap.
        javac.compileSubmission(List.of(new Source("W.java", WARM_UP)), null);
        var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
        for (String line; (line = input.readLine()) != null; ) {
            String[] words = line.split(" ", -1);
            var work = new Thread(null, () -> javac.answer(words), "javac", STACK_BYTES);
            var watch = new Thread(() -> cap(work, Integer.parseInt(words[1])));
            work.start();
            watch.start();
        }
        Runtime.getRuntime().halt(0);
    }

    /** A thread cannot be stopped, so one that takes too long ends the process. */
    private static void cap(Thread work, int seconds) {
        try {
            for (work.join(100); work.isAlive(); work.join(100)) {
                if (ManagementFactory.getThreadMXBean().getThreadCpuTime(work.getId()) / 1e9 > seconds)
                    Runtime.getRuntime().halt(EXIT_TIME);
            }
        } catch (InterruptedException never) {
            throw new IllegalStateException(never);
        }
    }

    private void answer(String[] words) {
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        classes.clear();
        crashReport.getBuffer().setLength(0);
        try {
            boolean compiled = words[0].equals("library")
                    ? compileLibrary(decode(words[2]), diagnostics)
                    : compileSubmission(sourcesOf(words), diagnostics);
            String errors = diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .map(Javac::describe)
                    .collect(Collectors.joining(","));
            if (errors.isEmpty() && BUG_IN_JAVAC.matcher(crashReport.toString()).find()) errors = TRIPPED;
            if (compiled || !errors.isEmpty()) {
                System.out.println("{\"errors\":[" + errors + "],\"classes\":[" + String.join(",", classes) + "]}");
                return;
            }
        } catch (Throwable failure) {
            failure.printStackTrace(new PrintWriter(crashReport));
        }
        crash(crashReport.toString());
    }

    /** javac catches most of its own failures and only prints them. Any but these two is not the source's fault. */
    private static void crash(String report) {
        System.err.println(report.substring(0, Math.min(report.length(), 1500)));
        if (report.contains("java.lang.StackOverflowError")) Runtime.getRuntime().halt(EXIT_STACK);
        Runtime.getRuntime().halt(report.contains("java.lang.OutOfMemoryError: Java heap") ? EXIT_MEMORY : EXIT_FAULT);
    }

    /** The library's classes take the place of the JDK's. */
    private boolean compileLibrary(String folder, DiagnosticListener<JavaFileObject> diagnostics) throws IOException {
        try (var manager = newFileManager(); var paths = Files.walk(Path.of(folder))) {
            var files = manager.getJavaFileObjectsFromPaths(paths.filter(path -> path.toString().endsWith(".java")).toList());
            var options = List.of("-source", "17", "-target", "17", "-g:vars", "--patch-module", "java.base=" + folder);
            return compile(manager, files, options, diagnostics);
        }
    }

    private static List<Source> sourcesOf(String[] words) {
        var files = new ArrayList<Source>();
        for (int at = 2; at < words.length; at += 2) files.add(new Source(decode(words[at]), decode(words[at + 1])));
        return files;
    }

    private boolean compileSubmission(List<Source> files, DiagnosticListener<JavaFileObject> diagnostics) {
        // --release reads the API from an archive at each call, which is needless on that release itself.
        var options = Runtime.version().feature() == 17 ? List.of("-g") : List.of("-g", "--release", "17");
        return compile(forSubmissions, files, options, diagnostics);
    }

    private boolean compile(
            StandardJavaFileManager manager,
            Iterable<? extends JavaFileObject> files,
            List<String> options,
            DiagnosticListener<JavaFileObject> diagnostics) {
        var inMemory = new ForwardingJavaFileManager<>(manager) {
            @Override
            public JavaFileObject getJavaFileForOutput(Location location, String name, JavaFileObject.Kind kind, FileObject source) {
                return new Output(source.getName());
            }
        };
        var all = new ArrayList<>(OPTIONS);
        all.addAll(options);
        return compiler.getTask(crashReport, inMemory, diagnostics, all, null, files).call();
    }

    private StandardJavaFileManager newFileManager() throws IOException {
        var manager = compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
        manager.setLocation(StandardLocation.CLASS_PATH, List.of());
        return manager;
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        String file = error.getSource() == null ? "" : error.getSource().getName();
        return "{\"file\":" + quote(file) + ",\"offset\":" + error.getPosition() + ",\"message\":" + quote(error.getMessage(Locale.ROOT)) + "}";
    }

    private static String decode(String word) {
        return new String(Base64.getDecoder().decode(word), StandardCharsets.UTF_16LE);
    }

    private static String quote(String text) {
        var json = new StringBuilder("\"");
        for (char unit : text.toCharArray()) {
            if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') json.append(unit);
            else json.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
        return json.append('"').toString();
    }

    private static final class Source extends SimpleJavaFileObject {
        private static long made;
        private final String name, text;

        Source(String name, String text) {
            super(URI.create("memory:///" + made++ + ".java"), Kind.SOURCE);
            this.name = name;
            this.text = text;
        }

        @Override public String getName() { return name; }

        @Override public CharSequence getCharContent(boolean ignoresErrors) { return text; }

        /** A public class may be in a file of any name, as uploads are often renamed. */
        @Override public boolean isNameCompatible(String simpleName, Kind kind) { return !simpleName.endsWith("-info"); }
    }

    private final class Output extends SimpleJavaFileObject {
        private final String file;

        Output(String file) {
            super(URI.create("memory:///Output.class"), Kind.CLASS);
            this.file = file;
        }

        @Override
        public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
                @Override
                public void close() {
                    classes.add("{\"file\":" + quote(file) + ",\"bytes\":\"" + Base64.getEncoder().encodeToString(toByteArray()) + "\"}");
                }
            };
        }
    }
}
