import java.lang.invoke.MethodType;
import java.lang.reflect.*;
import java.util.*;

/** For each class that is named, prints a line of JSON with its supertypes and its public and protected members. */
public class JdkMembers {
    public static void main(String[] names) {
        for (String name : names) {
            Set<String> supertypes = new TreeSet<>(), members = new TreeSet<>();
            try {
                Class<?> type = Class.forName(name.replace('/', '.'), false, null);
                for (var constructor : type.getDeclaredConstructors())
                    add(members, constructor, "<init>", MethodType.methodType(void.class, constructor.getParameterTypes()).descriptorString());
                collect(type, supertypes, members);
                collect(Object.class, supertypes, members);
            } catch (ClassNotFoundException missing) {
                // Then it has nothing, not even itself for a supertype.
            }
            System.out.println("{\"supertypes\": " + supertypes + ", \"members\": " + members + "}");
        }
    }

    static void collect(Class<?> type, Set<String> supertypes, Set<String> members) {
        if (type == null || !supertypes.add('"' + type.getName().replace('.', '/') + '"')) return;
        for (Field field : type.getDeclaredFields()) add(members, field, field.getName(), field.getType().descriptorString());
        for (Method method : type.getDeclaredMethods())
            add(members, method, method.getName(), MethodType.methodType(method.getReturnType(), method.getParameterTypes()).descriptorString());
        collect(type.getSuperclass(), supertypes, members);
        for (Class<?> parent : type.getInterfaces()) collect(parent, supertypes, members);
    }

    static void add(Set<String> members, Member member, String name, String descriptor) {
        int flags = member.getModifiers();
        if (Modifier.isPublic(flags) || Modifier.isProtected(flags))
            members.add('"' + (Modifier.isStatic(flags) ? "static " : "") + name + " " + descriptor + '"');
    }
}
