package org.apache.sling.api.resource;

import java.util.Map;

/** The properties of a resource. */
public interface ValueMap extends Map<String, Object> {
    ValueMap EMPTY = new EmptyValueMap();
}
