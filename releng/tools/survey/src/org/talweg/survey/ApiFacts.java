package org.talweg.survey;

import java.lang.reflect.Executable;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** The public and protected signatures of the packages that are exported to all. */
final class ApiFacts {
    private final Facts facts = new Facts();

    private ApiFacts() {}

    static Facts of(List<Bundle> bundles) throws ClassNotFoundException {
        ApiFacts api = new ApiFacts();
        for (Bundle bundle : bundles) {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            for (BundleCapability export : wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
                if (!export.getDirectives().containsKey("x-friends")) {
                    api.addPackage(wiring, (String) export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE));
                }
            }
        }
        return api.facts;
    }

    private void addPackage(BundleWiring wiring, String name) throws ClassNotFoundException {
        facts.add(name, "is exported by " + wiring.getBundle().getSymbolicName());
        for (String file : wiring.listResources(name.replace('.', '/'), "*.class", BundleWiring.LISTRESOURCES_LOCAL)) {
            Class<?> type =
                    wiring.getBundle().loadClass(file.replace(".class", "").replace('/', '.'));
            if (isVisible(type)) {
                addType(type);
            }
        }
    }

    private void addType(Class<?> type) {
        String kind = type.isEnum() ? "enum" : type.isRecord() ? "record" : type.isInterface() ? "interface" : "class";
        add(
                type,
                Modifier.toString(type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC)) + " "
                        + kind + " " + variables(type));
        if (type.isRecord()) {
            add(
                    type,
                    "has the components "
                            + names(Arrays.stream(type.getRecordComponents())
                                    .map(RecordComponent::getGenericType)
                                    .toArray(Type[]::new)));
        }
        if (type.isSealed()) {
            add(type, "permits " + names(type.getPermittedSubclasses()));
        }
        if (isExtensible(type)) {
            add(type, "can be extended");
        }
        if (!Modifier.isAbstract(type.getModifiers())) {
            add(type, "is concrete");
        }
        supertypes(type)
                .filter(above -> isVisible(raw(above)))
                .forEach(above -> add(type, "is a " + above.getTypeName()));
        visible(type.getDeclaredConstructors()).forEach(constructor -> add(type, signature(constructor, "new")));
        lineage(type)
                .flatMap(owner -> visible(owner.getDeclaredFields()))
                .forEach(field -> add(
                        type,
                        Modifier.toString(field.getModifiers()) + " "
                                + field.getGenericType().getTypeName() + " " + field.getName()));
        methods(type).forEach(method -> addMethod(type, method));
    }

    private void addMethod(Class<?> type, Method method) {
        int modifiers = method.getModifiers();
        if (isOfObject(method)
                || Modifier.isStatic(modifiers)
                        && method.getDeclaringClass().isInterface()
                        && method.getDeclaringClass() != type) {
            return;
        }
        boolean open = isExtensible(type) && !Modifier.isFinal(modifiers) && !Modifier.isStatic(modifiers);
        add(type, signature(method, method.getGenericReturnType().getTypeName() + " " + method.getName()));
        if (open) {
            add(type, "lets override " + erased(method));
        }
        if (open && Modifier.isAbstract(modifiers)) {
            facts.addDuty(type.getName(), shortened("implement " + erased(method)));
        }
    }

    /** Inherited ones too, so that moving a method up is no change. Of each signature, the one that is in effect. */
    private static Collection<Method> methods(Class<?> type) {
        Map<String, Method> methods = new HashMap<>();
        lineage(type)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                // Whoever extends a class cannot implement an abstract method that is hidden, so that counts too.
                .filter(method -> isVisible(method) || Modifier.isAbstract(method.getModifiers()))
                .filter(method -> !method.isSynthetic())
                .forEach(method -> methods.merge(erased(method), method, ApiFacts::inEffect));
        return methods.values();
    }

    private static Method inEffect(Method one, Method other) {
        Class<?> first = one.getDeclaringClass();
        Class<?> second = other.getDeclaringClass();
        if (first.isInterface() != second.isInterface()) {
            return first.isInterface() ? other : one;
        }
        return first.isAssignableFrom(second) ? other : one;
    }

    private static boolean isOfObject(Method method) {
        return !Modifier.isAbstract(method.getModifiers())
                && Arrays.stream(Object.class.getMethods())
                        .anyMatch(own -> erased(own).equals(erased(method)));
    }

    /** The type, and those of our own above it. */
    private static Stream<Class<?>> lineage(Class<?> type) {
        return Stream.concat(Stream.of(type), supertypes(type).map(ApiFacts::raw))
                .filter(owner -> owner.isInterface() && type.isInterface()
                        || owner.getName().startsWith("org.talweg."));
    }

    private static Stream<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(above ->
                        !List.of(Object.class, Record.class, Enum.class).contains(raw(above)))
                .flatMap(above -> Stream.concat(Stream.of(above), supertypes(raw(above))));
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static boolean isExtensible(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || visible(type.getDeclaredConstructors()).findAny().isPresent());
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static <T extends Member> Stream<T> visible(T[] members) {
        return Arrays.stream(members).filter(ApiFacts::isVisible);
    }

    private static String signature(Executable member, String name) {
        Type[] thrown = member.getGenericExceptionTypes();
        return Modifier.toString(member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC))
                + " " + variables(member) + " " + name + "(" + names(member.getGenericParameterTypes())
                + (member.isVarArgs() ? "...)" : ")") + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String erased(Method method) {
        return method.getName() + "(" + names(method.getParameterTypes()) + ")";
    }

    private static String variables(GenericDeclaration declaration) {
        return Arrays.stream(declaration.getTypeParameters())
                .map(variable -> "<" + variable.getName() + " extends " + names(variable.getBounds()) + ">")
                .collect(Collectors.joining());
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }

    private void add(Class<?> type, String fact) {
        facts.add(type.getName(), shortened(fact));
    }

    private static String shortened(String fact) {
        return fact.replace(" extends java.lang.Object", "")
                .replace("java.lang.", "")
                .replaceAll(" +", " ")
                .strip();
    }
}
