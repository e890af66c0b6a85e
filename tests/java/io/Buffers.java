import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.concurrent.Callable;

// Buffers: their places, byte orders, views and refusals.
public class Buffers {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) {
        ByteBuffer bytes = ByteBuffer.allocate(24)
                                   .putInt(0x01020304)
                                   .order(ByteOrder.LITTLE_ENDIAN)
                                   .putShort((short) -2)
                                   .putDouble(1.5)
                                   .putChar('é')
                                   .flip();
        show(() -> bytes + " " + Arrays.toString(bytes.array()) + " " + bytes.hashCode());
        show(()
                        -> bytes.getInt() + " " + bytes.mark().getShort() + " " + bytes.getDouble() + " "
                        + bytes.reset().slice().getShort());
        show(() -> bytes.compact() + " " + bytes.get(0));
        IntBuffer ints = bytes.clear().position(4).asIntBuffer().put(new int[] {7, 8});
        show(()
                        -> ints.remaining() + " " + bytes.get(8) + " " + ints.hasArray() + " "
                        + ints.flip().equals(IntBuffer.wrap(new int[] {7, 8})));
        show(() -> bytes.position(22).getInt());
        show(() -> bytes.putLong(1));
        show(() -> bytes.position(25));
        show(() -> bytes.rewind().reset());
        show(() -> bytes.asReadOnlyBuffer().put((byte) 1));
        show(() -> ByteBuffer.allocate(-1));
        CharBuffer chars = CharBuffer.allocate(8).append("abc").put('d').flip().position(1);
        show(()
                        -> chars + " " + chars.charAt(1) + " " + chars.subSequence(1, 3) + " "
                        + chars.compareTo(CharBuffer.wrap("bd")));
        show(()
                        -> DoubleBuffer.wrap(new double[] {0.0, Double.NaN})
                                .equals(DoubleBuffer.wrap(new double[] {-0.0, Double.NaN})));
    }
}

// expected output:
// java.nio.HeapByteBuffer[pos=0 lim=16 cap=24] [1, 2, 3, 4, -2, -1, 0, 0, 0, 0, 0, 0, -8, 63, -23, 0, 0, 0, 0, 0, 0, 0, 0, 0] 1570804128
// 67305985 -2 1.5 -257
// java.nio.HeapByteBuffer[pos=12 lim=24 cap=24] -2
// 3 8 false true
// java.nio.BufferUnderflowException
// java.nio.BufferOverflowException
// java.lang.IllegalArgumentException: newPosition > limit: (25 > 24)
// java.nio.InvalidMarkException
// java.nio.ReadOnlyBufferException
// java.lang.IllegalArgumentException: capacity < 0: (-1 < 0)
// bcd c cd -1
// true
