package java.util;

import interleave.internal.Uses;

@Uses({"Mutex.lock", "Mutex.unlock"})
public class Stack<E> extends Vector<E> {
    public E push(E item) { addElement(item); return item; }
    public E pop() { return top(true); }
    public E peek() { return top(false); }
    public boolean empty() { return size() == 0; }

    public synchronized int search(Object item) {
        int index = lastIndexOf(item);
        return index < 0 ? -1 : size() - index;
    }

    @Override
    public Object clone() {
        var copy = new Stack<E>();
        copy.addAll(this);
        return copy;
    }
}
