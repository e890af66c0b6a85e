package java.util;

/** Tells its observers of changes, the latest observer first. */
@Deprecated
public class Observable {
    private final ArrayList<Observer> observers = new ArrayList<Observer>();
    private boolean changed;

    public Observable() {}

    public void addObserver(Observer observer) {
        if (!observers.contains(Objects.requireNonNull(observer))) {
            observers.add(observer);
        }
    }

    public void deleteObserver(Observer observer) {
        observers.remove(observer);
    }

    public void deleteObservers() {
        observers.clear();
    }

    public int countObservers() {
        return observers.size();
    }

    public void notifyObservers() {
        notifyObservers(null);
    }

    public void notifyObservers(Object argument) {
        if (!changed) {
            return;
        }
        clearChanged();
        for (Observer observer : new ArrayList<Observer>(observers).reversed()) {
            observer.update(this, argument);
        }
    }

    protected void setChanged() {
        changed = true;
    }

    protected void clearChanged() {
        changed = false;
    }

    public boolean hasChanged() {
        return changed;
    }
}
