package org.termwise.site;

/** The release of Termwise, which the build copies from pom.xml. */
public final class Version {
    public static final String NUMBER =
            Resources.text("org/termwise/version.txt").strip();

    private Version() {}
}
