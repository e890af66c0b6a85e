private class Hidden {}

abstract final class Torn {
    public private int size;
}
