import java.io.IOException;
import java.math.BigInteger;
import java.security.AccessController;
import java.security.MessageDigest;
import java.security.PrivilegedExceptionAction;
import java.security.SecureRandom;
import java.security.spec.AlgorithmParameterSpec;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

// Hash functions, checksums and ciphers.
public class Digests {
    static void show(Callable<Object> action) {
        try {
            System.out.println(action.call());
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    public static void main(String[] args) throws Exception {
        byte[] data = "The quick brown fox".repeat(2).getBytes();
        for (String name : List.of("MD5", "sha-1", "SHA-256", "SHA-384", "SHA-512/224", "none")) {
            show(() -> {
                MessageDigest digest = MessageDigest.getInstance(name);
                digest.update(data, 1, 5);
                return new BigInteger(1, ((MessageDigest) digest.clone()).digest(data)).toString(36) + " "
                        + digest.getDigestLength();
            });
        }
        for (Checksum sum : List.of(new CRC32(), new CRC32C(), new Adler32())) {
            sum.update(data);
            System.out.println(sum.getValue());
        }
        SecureRandom random = new SecureRandom();
        show(()
                        -> random.ints(200, 0, 4).distinct().count() + " "
                        + (random.nextLong() != new SecureRandom().nextLong()));
        for (String mode : List.of("", "/CBC/PKCS5Padding", "/CTR/NoPadding", "/GCM/NoPadding", "/ECB/NoPadding")) {
            for (int size : new int[] {16, 24, 32}) {
                show(() -> {
                    SecretKey key = new SecretKeySpec(data, 0, size, "AES");
                    AlgorithmParameterSpec start = mode.contains("GCM") ? new GCMParameterSpec(128, data, 2, size - 4)
                            : mode.contains("/C")                       ? new IvParameterSpec(data, 1, 16)
                                                                        : null;
                    Cipher cipher = Cipher.getInstance("AES" + mode);
                    cipher.init(Cipher.ENCRYPT_MODE, key, start);
                    byte[] secret = cipher.doFinal(data);
                    cipher.init(Cipher.DECRYPT_MODE, key, start);
                    String opened = Arrays.hashCode(secret) + " " + Arrays.equals(cipher.doFinal(secret), data);
                    secret[secret.length - 1]++;
                    try {
                        return opened + " " + cipher.doFinal(secret).length;
                    } catch (BadPaddingException e) {
                        return opened + " " + e.getClass().getSimpleName();
                    }
                });
            }
        }
        show(() -> {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(data, "HmacSHA256"));
            return Arrays.hashCode(mac.doFinal(data));
        });
        show(() -> AccessController.doPrivileged((PrivilegedExceptionAction<String>) () -> {
            throw new IOException("inside");
        }));
    }
}

// expected output:
// 21ymk5zrv73uhex8zklx74z0m 16
// ocb93m4dcicc77qpv95b2tnbrrrnu5g 20
// 2pfp0b4ht9gql3oh98021jkefah0fewfufvltyrck6xqfu9ggr 32
// 22vn41n258ceiovv1wk42vv1cp7h8myu8gnu1kt4y9uwij2soj3nyvnvhmmr4w59ciqyqap95q4 48
// 2fhkja40o7p0ra62w1kizm83ekhqgwz6w2tn67gvvbb8 28
// java.security.NoSuchAlgorithmException: none MessageDigest not available
// 3696752494
// 2889451730
// 282332711
// 4 true
// -1084886891 true BadPaddingException
// 608225640 true BadPaddingException
// 646306341 true BadPaddingException
// 697735781 true BadPaddingException
// 174053697 true BadPaddingException
// -1507265202 true BadPaddingException
// 1871983465 true 38
// -81358759 true 38
// -494297903 true 38
// -125393951 true AEADBadTagException
// -226830581 true AEADBadTagException
// -101389768 true AEADBadTagException
// javax.crypto.IllegalBlockSizeException: Input length not multiple of 16 bytes
// javax.crypto.IllegalBlockSizeException: Input length not multiple of 16 bytes
// javax.crypto.IllegalBlockSizeException: Input length not multiple of 16 bytes
// 782452627
// java.security.PrivilegedActionException: java.io.IOException: inside
