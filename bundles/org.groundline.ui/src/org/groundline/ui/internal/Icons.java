package org.groundline.ui.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;

/** The SVG icons in this bundle's folder icons, by their names without the ending. */
public final class Icons {
    private Icons() {}

    public static ImageDescriptor of(String name) {
        return ResourceLocator.imageDescriptorFromBundle(Icons.class, "icons/" + name + ".svg")
                .orElseThrow(() -> new IllegalArgumentException("there is no icon " + name));
    }

    /** A shared image, which is not to be disposed. */
    public static Image image(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = Ids.PLUGIN + "." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, of(name));
        }
        return registry.get(key);
    }
}
