package java.io;

import brvm.vm.Reflect;
import java.lang.reflect.DeclaredMembers;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.TreeMap;

/** A class's version number, as declared or as section 4.6 of the serialisation specification computes it. */
final class SerialVersion {
    private SerialVersion() {}

    static long of(Class<?> type) {
        Field declared = ObjectStreamClass.declaredField(type, "serialVersionUID");
        int constant = Modifier.STATIC | Modifier.FINAL;
        if (declared != null && (declared.getModifiers() & constant) == constant
                && Reflect.get(declared, null) instanceof Number number) {
            return number.longValue();
        }
        if (type.isRecord()) {
            return 0;
        }
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            describe(type, new DataOutputStream(bytes));
            byte[] hash = MessageDigest.getInstance("SHA-1").digest(bytes.toByteArray());
            return ByteBuffer.wrap(hash).order(ByteOrder.LITTLE_ENDIAN).getLong();
        } catch (IOException | NoSuchAlgorithmException e) {
            throw new InternalError(e);
        }
    }

    private static void describe(Class<?> type, DataOutputStream out) throws IOException {
        out.writeUTF(type.getName());
        out.writeInt(type.getModifiers() & (Modifier.PUBLIC | Modifier.FINAL | Modifier.INTERFACE | Modifier.ABSTRACT));
        if (type.isArray()) {
            return;
        }
        Class<?>[] interfaces = type.getInterfaces();
        Arrays.sort(interfaces, (a, b) -> a.getName().compareTo(b.getName()));
        for (Class<?> parent : interfaces) {
            out.writeUTF(parent.getName());
        }
        Field[] fields = type.getDeclaredFields();
        Arrays.sort(fields, (a, b) -> a.getName().compareTo(b.getName()));
        for (Field field : fields) {
            int modifiers = field.getModifiers() & Modifier.fieldModifiers();
            if (!Modifier.isPrivate(modifiers) || (modifiers & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
                describe(field.getName(), modifiers, field.getType().descriptorString(), out);
            }
        }
        if (DeclaredMembers.hasInitialiser(type)) {
            describe("<clinit>", Modifier.STATIC, "()V", out);
        }
        describe(type.getDeclaredConstructors(), out);
        describe(type.getDeclaredMethods(), out);
    }

    private static void describe(Executable[] all, DataOutputStream out) throws IOException {
        TreeMap<String, Integer> sorted = new TreeMap<>();
        for (Executable one : all) {
            StringBuilder key = new StringBuilder(one instanceof Method ? one.getName() : "<init>").append(" (");
            for (Class<?> parameter : one.getParameterTypes()) {
                key.append(parameter.descriptorString());
            }
            key.append(')').append(one instanceof Method method ? method.getReturnType().descriptorString() : "V");
            if (!Modifier.isPrivate(one.getModifiers())) {
                sorted.put(key.toString(), one.getModifiers() & Modifier.methodModifiers());
            }
        }
        for (String key : sorted.keySet()) {
            describe(key.split(" ")[0], sorted.get(key), key.split(" ")[1].replace('/', '.'), out);
        }
    }

    private static void describe(String name, int modifiers, String descriptor, DataOutputStream out)
            throws IOException {
        out.writeUTF(name);
        out.writeInt(modifiers);
        out.writeUTF(descriptor);
    }
}
