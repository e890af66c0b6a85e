package org.apache.sling.api;

import javax.servlet.ServletRequest;
import org.apache.sling.api.resource.Resource;

/** A request for a resource. */
public interface SlingHttpServletRequest extends ServletRequest {
    Resource getResource();
}
