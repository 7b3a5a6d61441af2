package org.termwise.site.output;

/** The paths that a site may have: relative, with {@code /} between their parts. */
public final class SitePaths {
    private SitePaths() {}

    /**
     * Whether a path stays inside the site on every system, and clear of what belongs to others: {@code CNAME} and
     * everything whose name starts with a dot, except {@code .nojekyll}.
     */
    public static boolean isValid(String path) {
        if (path.isEmpty() || path.equals("CNAME")) {
            return false;
        }
        if (path.equals(".nojekyll")) {
            return true;
        }
        char previous = '/';
        for (int i = 0; i < path.length(); i++) {
            char c = path.charAt(i);
            if (c < ' ' || c == '\\' || c == ':' || (previous == '/' && (c == '/' || c == '.'))) {
                return false;
            }
            previous = c;
        }
        return previous != '/';
    }

    /** The folder that holds a path; empty at the top. */
    static String parent(String path) {
        return path.substring(0, Math.max(path.lastIndexOf('/'), 0));
    }
}
