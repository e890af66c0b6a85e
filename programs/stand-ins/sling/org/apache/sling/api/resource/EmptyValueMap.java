package org.apache.sling.api.resource;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;

/** The class of {@link ValueMap#EMPTY}. */
final class EmptyValueMap extends AbstractMap<String, Object> implements ValueMap {
    @Override
    public Set<Map.Entry<String, Object>> entrySet() {
        return Collections.emptySet();
    }
}
