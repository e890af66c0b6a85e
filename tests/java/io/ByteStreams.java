import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.Callable;

// Streams of bytes in memory: buffering, marks, pushing back and primitive values.
public class ByteStreams {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws IOException {
        Random random = new Random(6);
        byte[] data = new byte[900];
        random.nextBytes(data);
        InputStream[] streams = {new ByteArrayInputStream(data, 5, 800),
                new BufferedInputStream(new ByteArrayInputStream(data), 16),
                new PushbackInputStream(new ByteArrayInputStream(data), 3),
                new SequenceInputStream(new ByteArrayInputStream(data, 0, 50), new ByteArrayInputStream(data))};
        for (InputStream in : streams) {
            int digest = 0;
            for (int round = 0; round < 200; round++) {
                int size = random.nextInt(12);
                try {
                    switch (random.nextInt(6)) {
                        case 0 -> digest += in.read();
                        case 1 -> digest += Arrays.hashCode(in.readNBytes(size));
                        case 2 -> digest += (int) in.skip(size) + in.available();
                        case 3 -> in.mark(size * 4);
                        case 4 -> in.reset();
                        default -> {
                            if (in instanceof PushbackInputStream pushback) {
                                pushback.unread(data, 0, size % 4);
                            }
                        }
                    }
                } catch (IOException e) {
                    digest += e.getMessage().hashCode();
                }
                digest *= 31;
            }
            System.out.println(digest);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(bytes, 8));
        out.writeInt(-2);
        out.writeUTF("a\0é€😀");
        out.writeDouble(0.1);
        out.writeBytes("one\r\ntwo\rx");
        out.writeShort(65535);
        System.out.println(out.size() + " " + (bytes.size() < out.size()));
        out.close();
        System.out.println(Arrays.toString(bytes.toByteArray()));
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
        show(()
                        -> in.readInt() + " " + in.readUTF().length() + " " + in.readDouble() + " " + in.readLine()
                        + " " + in.readLine() + " " + in.skipBytes(1) + " " + in.readUnsignedShort());
        show(in::readByte);
        show(() -> new ByteArrayInputStream(data).read(new byte[2], 1, 2));
        show(() -> {
            streams[1].close();
            return streams[1].read();
        });
    }
}

// expected output:
// -1135536934
// 241618362
// 242672228
// 1668302795
// 40 true
// [-1, -1, -1, -2, 0, 14, 97, -64, -128, -61, -87, -30, -126, -84, -19, -96, -67, -19, -72, -128, 63, -71, -103, -103, -103, -103, -103, -102, 111, 110, 101, 13, 10, 116, 119, 111, 13, 120, -1, -1]
// -2 6 0.1 one two 1 65535
// java.io.EOFException
// java.lang.IndexOutOfBoundsException: Range [1, 1 + 2) out of bounds for length 2
// java.io.IOException: Stream closed
