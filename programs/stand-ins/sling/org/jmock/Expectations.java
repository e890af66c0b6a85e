package org.jmock;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.jmock.api.Action;
import org.jmock.internal.Invocation;

/** The calls that mocks allow, and what each answers. Of several that match, the first wins. */
public class Expectations {
    private final List<Invocation> calls = new ArrayList<>();
    private final List<Action> actions = new ArrayList<>();

    /** The next call on the result may be made on the mock any number of times. */
    @SuppressWarnings("unchecked")
    public <T> T allowing(T mock) {
        Class<?> type = mock.getClass();
        return (T) Proxy.newProxyInstance(type.getClassLoader(), type.getInterfaces(), (recorder, method, args) -> {
            Invocation call = new Invocation(mock, method, args);
            calls.add(call);
            actions.add(call::emptyResult);
            return call.emptyResult();
        });
    }

    public void will(Action action) {
        if (actions.isEmpty()) {
            throw new IllegalStateException("no expectations have been specified");
        }
        actions.set(actions.size() - 1, action);
    }

    public static Action returnValue(Object result) {
        return () -> result;
    }

    boolean allows(Invocation call) {
        return calls.stream().anyMatch(call::matches);
    }

    Object answer(Invocation call) throws Throwable {
        int index = 0;
        while (!calls.get(index).matches(call)) {
            index++;
        }
        return actions.get(index).invoke();
    }
}
