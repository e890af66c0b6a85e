package java.util;

/** A vector used from its end. */
public class Stack<E> extends Vector<E> {
    public Stack() {}

    public E push(E item) {
        addElement(item);
        return item;
    }

    public E pop() {
        if (elementCount == 0) {
            throw new EmptyStackException();
        }
        Object top = elementData[--elementCount];
        elementData[elementCount] = null;
        modCount++;
        return (E) top;
    }

    public E peek() {
        if (elementCount == 0) {
            throw new EmptyStackException();
        }
        return (E) elementData[elementCount - 1];
    }

    public boolean empty() {
        return elementCount == 0;
    }

    public int search(Object o) {
        int index = lastIndexOf(o);
        return index < 0 ? -1 : size() - index;
    }
}
