package java.time.format;

/** What parsing does with a value outside its range. */
public enum ResolverStyle { STRICT, SMART, LENIENT }
