import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.*;
import java.util.*;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.*;
import javax.lang.model.type.*;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.*;

/**
 * Compiles one request after another, in memory, and never loads what it makes. A request is a line of words:
 * "library SECONDS FOLDER", "submission SECONDS NAME TEXT NAME TEXT…", or "complete" or "explain" and then
 * "SECONDS OFFSET NAME TEXT…". SECONDS caps its CPU time, and the words after it are UTF-16 in base 64.
 * The answer is a line of JSON: see javac.ts.
 */
public class Javac {
    private static final List<String> OPTIONS =
            List.of("-proc:none", "-implicit:none", "-nowarn", "-Xlint:none", "-Xmaxerrs", "20", "-XDstringConcat=inline");
    /** --release reads the API from an archive at each call, which is needless on that release itself. */
    private static final List<String> FOR_SUBMISSIONS =
            Runtime.version().feature() == 17 ? List.of("-g") : List.of("-g", "--release", "17");
    private static final int STACK_BYTES = 16 << 20;
    /** With 3 the JVM itself ends when its memory is full. */
    private static final int EXIT_FAULT = 1, EXIT_MEMORY = 3, EXIT_TIME = 4, EXIT_STACK = 5;
    private static final String WARM_UP = "class W { java.util.List<Integer> f(int n) { Runnable r = () -> f(n); return java.util.List.of(n); } }";
    /** The same source meets such a bug each time, so trying again would not help. */
    private static final Pattern BUG_IN_JAVAC =
            Pattern.compile("(?m)^java\\.lang\\.(NullPointerException|AssertionError|ClassCastException).*\\R\\tat jdk\\.compiler/");
    private static final String TRIPPED =
            describe("", -1, "This code runs into a bug of javac itself. Split its most deeply nested expressions into statements.");
    /** Each class has its own copy of the constants that it uses, so a short source can make far more than the grader can read. */
    private static final int MAX_CLASS_MEGABYTES = 4;
    private static final String TOO_LARGE =
            describe("", -1, "This code compiles to over " + MAX_CLASS_MEGABYTES + " MB. Use fewer classes, or shorter constants.");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager forSubmissions = newFileManager();
    private final List<String> classes = new ArrayList<>();
    private final StringWriter crashReport = new StringWriter();
    /** How many more bytes of classes this request may make. */
    private long room;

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
        room = words[0].equals("library") ? Long.MAX_VALUE : MAX_CLASS_MEGABYTES * 1_000_000L;
        crashReport.getBuffer().setLength(0);
        try {
            if (words[0].equals("complete") || words[0].equals("explain")) {
                System.out.println(findNames(words, diagnostics));
                return;
            }
            boolean compiled = words[0].equals("library")
                    ? compileLibrary(decode(words[2]), diagnostics)
                    : compileSubmission(sourcesOf(words, 2), diagnostics);
            String errors = diagnostics.getDiagnostics().stream()
                    .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                    .map(Javac::describe)
                    .collect(Collectors.joining(","));
            if (errors.isEmpty() && BUG_IN_JAVAC.matcher(crashReport.toString()).find()) errors = TRIPPED;
            if (errors.isEmpty() && room < 0) errors = TOO_LARGE;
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

    private static List<Source> sourcesOf(String[] words, int first) {
        var files = new ArrayList<Source>();
        for (int at = first; at < words.length; at += 2) files.add(new Source(decode(words[at]), decode(words[at + 1])));
        return files;
    }

    private boolean compileSubmission(List<Source> files, DiagnosticListener<JavaFileObject> diagnostics) {
        return compile(forSubmissions, files, FOR_SUBMISSIONS, diagnostics);
    }

    private String findNames(String[] words, DiagnosticListener<JavaFileObject> diagnostics) throws IOException {
        var options = new ArrayList<>(OPTIONS);
        options.addAll(FOR_SUBMISSIONS);
        // Code that is being typed has errors, and its types are wanted all the same.
        options.add("-XDshould-stop.ifError=ATTR");
        var task = (JavacTask) compiler.getTask(crashReport, forSubmissions, diagnostics, options, null, sourcesOf(words, 3));
        return Names.at(task, Integer.parseInt(decode(words[2])), words[0].equals("complete"));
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
        return describe(file, error.getPosition(), error.getMessage(Locale.ROOT));
    }

    private static String describe(String file, long offset, String message) {
        return "{\"file\":" + quote(file) + ",\"offset\":" + offset + ",\"message\":" + quote(message) + "}";
    }

    private static String decode(String word) {
        return new String(Base64.getDecoder().decode(word), StandardCharsets.UTF_16LE);
    }

    static String quote(String text) {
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
                    if ((room -= size()) < 0) return;
                    classes.add("{\"file\":" + quote(file) + ",\"bytes\":\"" + Base64.getEncoder().encodeToString(toByteArray()) + "\"}");
                }
            };
        }
    }
}

/**
 * Tells the editor which names stand, or may stand, at a place in code that need not compile. It is in this file because
 * a build without a JDK leaves the service to be run from its source, which must then be one file.
 */
final class Names {
    /** The editor puts this where a name is to be completed. See names.ts. */
    private static final String CARET = "$caret$";

    private final Trees trees;
    private final Types types;
    private final Elements elements;
    private final List<CompilationUnitTree> units = new ArrayList<>();
    /** By signature, so that the innermost name and the overriding method come alone. */
    private final Map<String, String> found = new LinkedHashMap<>();

    private Names(JavacTask task) throws IOException {
        task.parse().forEach(units::add);
        task.analyze();
        trees = Trees.instance(task);
        types = task.getTypes();
        elements = task.getElements();
    }

    /** The offset is in the task's first file. */
    static String at(JavacTask task, int offset, boolean completes) throws IOException {
        Collection<String> found = List.of();
        try {
            var names = new Names(task);
            found = names.found.values();
            TreePath path = names.innermostAt(offset);
            if (completes) names.complete(path);
            else names.explain(path);
        } catch (RuntimeException | AssertionError failure) {
            // javac makes no promise about broken code. What was found so far still helps.
            if (failure.getCause() instanceof VirtualMachineError cost) throw cost;
        }
        return "{\"names\":[" + String.join(",", found) + "]}";
    }

    private TreePath innermostAt(int offset) {
        var unit = units.get(0);
        var positions = trees.getSourcePositions();
        TreePath[] innermost = {new TreePath(unit)};
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void nothing) {
                if (tree != null && positions.getStartPosition(unit, tree) <= offset && offset < positions.getEndPosition(unit, tree))
                    innermost[0] = new TreePath(getCurrentPath(), tree);
                return super.scan(tree, nothing);
            }

            @Override
            public Void visitErroneous(ErroneousTree tree, Void nothing) {
                return scan(tree.getErrorTrees(), nothing);
            }
        }.scan(innermost[0], null);
        return innermost[0];
    }

    private void explain(TreePath path) {
        Element element = trees.getElement(path);
        if (element == null || element.asType().getKind() == TypeKind.ERROR) return;
        TypeMirror holder = path.getLeaf() instanceof MemberSelectTree select ? typeOf(path, select) : null;
        add(element, holder instanceof DeclaredType declared ? declared : null);
    }

    private void complete(TreePath path) {
        Scope scope = trees.getScope(path);
        if (path.getLeaf() instanceof MemberSelectTree select && select.getIdentifier().contentEquals(CARET)) {
            TypeMirror holder = typeOf(path, select);
            boolean isType = trees.getElement(new TreePath(path, select.getExpression())) instanceof TypeElement;
            if (holder.getKind() == TypeKind.ARRAY) found.put("length", describe("length", "FIELD", "int", "", "", List.of(), ""));
            if (holder.getKind() == TypeKind.DECLARED) addMembers((DeclaredType) holder, scope, member -> isStatic(member) == isType);
            return;
        }
        for (Scope outer = scope; outer != null && outer.getEnclosingClass() != null; outer = outer.getEnclosingScope()) {
            for (Element local : outer.getLocalElements()) add(local, null);
        }
        for (Element outer = scope.getEnclosingClass(); outer != null; outer = outer.getEnclosingElement()) {
            if (outer instanceof TypeElement type) addMembers((DeclaredType) type.asType(), scope, member -> true);
        }
        for (var unit : units) {
            for (Tree tree : unit.getTypeDecls()) {
                if (trees.getElement(new TreePath(new TreePath(unit), tree)) instanceof TypeElement type && !isInJdk(type) && trees.isAccessible(scope, type))
                    add(type, null);
            }
        }
    }

    /** Of what stands before the dot. A type variable has the members of its bound. */
    private TypeMirror typeOf(TreePath path, MemberSelectTree select) {
        TypeMirror type = trees.getTypeMirror(new TreePath(path, select.getExpression()));
        while (type instanceof TypeVariable variable && type.getKind() == TypeKind.TYPEVAR) type = variable.getUpperBound();
        return type;
    }

    private static boolean isStatic(Element member) {
        return member instanceof TypeElement || member.getModifiers().contains(Modifier.STATIC);
    }

    private void addMembers(DeclaredType holder, Scope scope, Predicate<Element> isWanted) {
        for (Element member : elements.getAllMembers((TypeElement) holder.asElement())) {
            if (isWanted.test(member) && trees.isAccessible(scope, member, holder)) add(member, holder);
        }
    }

    private void add(Element element, DeclaredType holder) {
        String name = element.getSimpleName().toString();
        if (name.isEmpty() || name.contains(CARET) || name.startsWith("<")) return;
        TypeMirror type = holder == null || isStatic(element) ? element.asType() : types.asMemberOf(holder, element);
        var parameters = new ArrayList<String>();
        String descriptor = descriptorOf(element.asType());
        if (element instanceof ExecutableElement method) {
            var actual = (ExecutableType) type;
            for (int index = 0; index < method.getParameters().size(); index++)
                parameters.add(actual.getParameterTypes().get(index) + " " + method.getParameters().get(index).getSimpleName());
            type = actual.getReturnType();
        }
        // The library may declare a member lower down than the JDK does, so the class that it is taken from is named.
        Element owner = element instanceof TypeElement ? element : element.getEnclosingElement();
        if (holder != null && owner != element && isInJdk(holder.asElement())) owner = holder.asElement();
        String jdkClass = owner instanceof TypeElement && isInJdk(owner) ? binaryName(owner) : "";
        String comment = Objects.toString(elements.getDocComment(element), "");
        String key = name + (element instanceof ExecutableElement ? descriptor.substring(0, descriptor.indexOf(')')) : "");
        found.putIfAbsent(key, describe(name, element.getKind().name(), type.toString(), jdkClass, descriptor, parameters, comment));
    }

    /** The package interleave counts as part of it, as the library has its own version of that too. */
    private boolean isInJdk(Element type) {
        return trees.getPath(type) == null || elements.getPackageOf(type).getQualifiedName().contentEquals("interleave");
    }

    private String binaryName(Element type) {
        return elements.getBinaryName((TypeElement) type).toString().replace('.', '/');
    }

    private String descriptorOf(TypeMirror type) {
        return switch (type.getKind()) {
            case EXECUTABLE -> ((ExecutableType) type).getParameterTypes().stream().map(this::descriptorOf).collect(Collectors.joining("", "(", ")"))
                    + descriptorOf(((ExecutableType) type).getReturnType());
            case ARRAY -> "[" + descriptorOf(((ArrayType) type).getComponentType());
            case TYPEVAR -> descriptorOf(types.erasure(type));
            case DECLARED -> "L" + binaryName(types.asElement(type)) + ";";
            case BOOLEAN -> "Z";
            case LONG -> "J";
            case BYTE, CHAR, SHORT, INT, FLOAT, DOUBLE, VOID -> type.getKind().name().substring(0, 1);
            default -> "?";
        };
    }

    private static String describe(String name, String kind, String type, String jdkClass, String descriptor, List<String> parameters, String comment) {
        return "{\"name\":%s,\"kind\":%s,\"type\":%s,\"jdkClass\":%s,\"descriptor\":%s,\"parameters\":[%s],\"comment\":%s}".formatted(
                Javac.quote(name), Javac.quote(kind), Javac.quote(type), Javac.quote(jdkClass), Javac.quote(descriptor),
                parameters.stream().map(Javac::quote).collect(Collectors.joining(",")), Javac.quote(comment));
    }
}
