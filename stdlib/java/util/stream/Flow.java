package java.util.stream;

/** The elements of one stage of a stream, which the next stage pulls one at a time. */
interface Flow {
    /** Leaves the next element in the fields of the stream's {@link Source}, or tells that there is none. */
    boolean advance();
}
