package org.groundline.formats.internal.input;

/** Parts of the names of inputs, which may lie in an archive or come from another system, and so are not paths. */
public final class FileNames {
    private FileNames() {}

    /** The name without its folder or archive. */
    public static String base(String name) {
        return name.substring(folder(name).length());
    }

    /** The folder or archive with its closing separator, or nothing. */
    public static String folder(String name) {
        return name.substring(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    }

    /** The name without folder, extension and {@code .gz}. */
    public static String stem(String name) {
        String base = base(name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name);
        int dot = base.lastIndexOf('.');
        return dot > 0 ? base.substring(0, dot) : base;
    }
}
