import java.io.*;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.stream.Collectors;
import javax.tools.*;

/**
 * Compiles one request after another, in memory, and never loads what it makes. A request is a line of words:
 * "library FOLDER", or "submission NAME TEXT NAME TEXT…", where all but the first are UTF-16 in base 64.
 * The answer is a line of JSON: see javac.ts.
 */
public class Javac {
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-implicit:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "20", "-XDstringConcat=inline");
    private static final int STACK_BYTES = 16 << 20;
    private static final int EXIT_TOO_COSTLY = 3;

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager forSubmissions = newFileManager();
    private final List<String> classes = new ArrayList<>();

    private Javac() throws IOException {}

    /** The argument is the CPU time that one submission may take, in seconds. */
    public static void main(String[] args) throws Exception {
        var javac = new Javac();
        var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
        for (String line; (line = input.readLine()) != null; ) {
            String[] words = line.split(" ", -1);
            boolean isLibrary = words[0].equals("library");
            runCapped(() -> javac.answer(isLibrary, words), isLibrary ? Long.MAX_VALUE : Long.parseLong(args[0]));
        }
    }

    /** A thread cannot be stopped, so one that takes too long ends the process. */
    private static void runCapped(Runnable work, long seconds) throws InterruptedException {
        var thread = new Thread(null, work, "javac", STACK_BYTES);
        thread.start();
        for (thread.join(100); thread.isAlive(); thread.join(100)) {
            if (ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e9 > seconds)
                Runtime.getRuntime().halt(EXIT_TOO_COSTLY);
        }
    }

    private void answer(boolean isLibrary, String[] words) {
        var diagnostics = new DiagnosticCollector<JavaFileObject>();
        classes.clear();
        try {
            boolean compiled = isLibrary ? compileLibrary(decode(words[1]), diagnostics) : compileSubmission(words, diagnostics);
            String errors = diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .map(Javac::describe)
                    .collect(Collectors.joining(","));
            // javac reports running out of stack or memory only by failing.
            if (!compiled && errors.isEmpty()) Runtime.getRuntime().halt(EXIT_TOO_COSTLY);
            System.out.println("{\"errors\":[" + errors + "],\"classes\":[" + String.join(",", classes) + "]}");
        } catch (Throwable failure) {
            failure.printStackTrace();
            boolean isCost = failure instanceof VirtualMachineError || failure.getCause() instanceof VirtualMachineError;
            Runtime.getRuntime().halt(isCost ? EXIT_TOO_COSTLY : 1);
        }
    }

    /** The library's classes take the place of the JDK's. */
    private boolean compileLibrary(String folder, DiagnosticListener<JavaFileObject> diagnostics) throws IOException {
        try (var manager = newFileManager(); var paths = Files.walk(Path.of(folder))) {
            var files = manager.getJavaFileObjectsFromPaths(paths.filter(path -> path.toString().endsWith(".java")).toList());
            var options = List.of("-source", "17", "-target", "17", "-g:vars", "--patch-module", "java.base=" + folder);
            return compile(manager, files, options, diagnostics);
        }
    }

    private boolean compileSubmission(String[] words, DiagnosticListener<JavaFileObject> diagnostics) {
        var files = new ArrayList<JavaFileObject>();
        for (int at = 1; at < words.length; at += 2) files.add(new Source(decode(words[at]), decode(words[at + 1])));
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
        return compiler.getTask(Writer.nullWriter(), inMemory, diagnostics, all, null, files).call();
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
        private final String name, text;

        Source(String name, String text) {
            super(URI.create("memory:///" + UUID.randomUUID() + ".java"), Kind.SOURCE);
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
