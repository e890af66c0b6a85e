import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Externalizable;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Properties;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.Vector;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;

// Objects through a stream and back, and the bytes that they take.
public class Serialisation {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    static class Plain {
        int made = 7;
    }

    static class Node extends Plain implements Serializable {
        String name;
        Node next;
        transient int cache = 1;
        double[] weights = {0.5};
        Thread.State state = Thread.State.NEW;

        Node(String name) {
            this.name = name;
            made = 8;
        }
    }

    static class Custom implements Serializable {
        private static final long serialVersionUID = 2;
        transient String extra = "kept";
        char letter = 'c';

        private void writeObject(ObjectOutputStream out) throws IOException {
            out.defaultWriteObject();
            out.writeUTF(extra);
            out.writeObject(int.class);
            out.writeInt(9);
        }

        private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
            in.defaultReadObject();
            extra = in.readUTF() + in.readObject();
        }

        public String toString() {
            return letter + extra;
        }
    }

    public static class External implements Externalizable {
        long value;

        public void writeExternal(ObjectOutput out) throws IOException {
            out.writeLong(value + 1);
        }

        public void readExternal(ObjectInput in) throws IOException {
            value = in.readLong();
        }
    }

    static class Single implements Serializable {
        static final Single ONE = new Single();

        private Object readResolve() {
            return ONE;
        }
    }

    static class Recent extends LinkedHashMap<String, Integer> {
        final int limit;

        Recent(int limit) {
            super(16, 0.75f, true);
            this.limit = limit;
        }

        protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
            return size() > limit;
        }
    }

    record Pair(int left, List<String> right) implements Serializable {}

    static byte[] bytes(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    @SuppressWarnings("unchecked")
    static <T> T copy(T object) throws Exception {
        return (T) new ObjectInputStream(new ByteArrayInputStream(bytes(object))).readObject();
    }

    public static void main(String[] args) throws Exception {
        Node node = new Node("loop");
        node.next = node;
        Node twin = copy(node);
        show(()
                        -> twin.name + " " + (twin.next == twin) + " " + twin.cache + " " + twin.made + " "
                        + twin.weights[0] + " " + (twin.state == Thread.State.NEW));
        show(()
                        -> Arrays.toString(copy(new Object[] {new Custom(), new Pair(1, List.of("r")), 'c', 2L}))
                        + copy(new External()).value + (copy(Single.ONE) == Single.ONE));
        Map<String, Integer> map = Map.of("k", 1);
        Map<String, Integer> grown = new LinkedHashMap<>();
        grown.put("k", 1);
        Object[] portable = {node, new Custom(), new External(), new int[][] {{1}}, 1.5f, true,
                new ArrayList<>(List.of(1, "s")), new LinkedList<>(List.of((short) 1)), grown, new TreeMap<>(map),
                new Hashtable<>(map), new TreeSet<>(map.keySet())};
        for (Object object : portable) {
            System.out.print(Arrays.hashCode(bytes(object)) + " ");
        }
        System.out.println();
        Properties properties = new Properties();
        properties.putAll(map);
        TreeSet<String> reversed = new TreeSet<>(Comparator.reverseOrder());
        reversed.addAll(List.of("a", "b"));
        Object[] values = {new HashSet<>(Set.of(Thread.State.NEW)), new LinkedHashSet<>(List.of(2, 1)), reversed,
                properties, new Vector<>(List.of(1)), map, Set.of(1), Arrays.asList(1, 2),
                Collections.unmodifiableMap(new HashMap<>(map)), Collections.synchronizedList(new ArrayList<>()),
                Collections.emptySet(), EnumSet.of(Thread.State.NEW), new ConcurrentHashMap<>(map),
                new BigDecimal("1.50"), new Date(5), LocalDate.of(2020, 1, 2), Locale.FRANCE,
                BitSet.valueOf(new long[] {5}), new File("a")};
        for (Object value : values) {
            System.out.print(copy(value).equals(value) + " ");
        }
        System.out.println(copy(reversed) + " " + copy(new ArrayDeque<>(List.of(1)))
                + copy(new PriorityQueue<>(List.of(2, 1))).poll() + copy(new StringBuilder("sb"))
                + copy(new Random(1)).nextInt());
        Recent recent = new Recent(2);
        recent.put("a", 1);
        recent.put("b", 2);
        Recent again = copy(recent);
        again.get("a");
        again.put("c", 3);
        System.out.println(again);
        Object key = new Plain() {};
        show(() -> copy(new ArrayList<>(List.of(key))));
        show(() -> copy(Optional.empty()));
        show(() -> {
            Map<Node, Node> keyed = copy(new HashMap<>(Map.of(node, node)));
            return keyed.containsKey(keyed.values().iterator().next());
        });
        show(() -> {
            Exception thrown = copy(new IOException("outer", new Error("inner")));
            return thrown + " " + thrown.getCause() + " " + thrown.getStackTrace()[0].getFileName();
        });
        int offset = args.length + 1;
        show(() -> copy((IntUnaryOperator & Serializable) x -> x + offset).applyAsInt(1));
        show(() -> copy((IntUnaryOperator & Serializable) x -> - x).applyAsInt(1) + " " + copy(new Node("anonymous") {
            public String toString() {
                return name + offset;
            }
        }));
        show(() -> new ObjectInputStream(new ByteArrayInputStream(new byte[4])));
        show(() -> new ObjectInputStream(new ByteArrayInputStream(Arrays.copyOf(bytes(node), 40))).readObject());
        byte[] other = bytes(new Custom());
        other[8 + Custom.class.getName().length() + 7] = 3;
        show(() -> new ObjectInputStream(new ByteArrayInputStream(other)).readObject());
    }
}

// expected output:
// loop true 0 7 0.5 true
// [ckeptint, Pair[left=1, right=[r]], c, 2]1true
// 206140163 -1342390839 -1498946422 -860917168 568301957 -499670387 -583925452 1361220932 -2071356298 1896826940 -1835108814 1884549256 
// true true true true true true true true true true true true true true true true true true true [b, a] [1]1sb-1155869325
// {a=1, c=3}
// java.io.NotSerializableException: Serialisation$1
// java.io.NotSerializableException: java.util.Optional
// true
// java.io.IOException: outer java.lang.Error: inner Serialisation.java
// 2
// -1 anonymous1
// java.io.StreamCorruptedException: invalid stream header: 00000000
// java.io.EOFException
// java.io.InvalidClassException: Serialisation$Custom; local class incompatible: stream classdesc serialVersionUID = 3, local class serialVersionUID = 2
