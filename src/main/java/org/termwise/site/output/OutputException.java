package org.termwise.site.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Locale;

/** The site cannot be written. The message names the place and says what to do. */
public final class OutputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OutputException(String message) {
        super(message);
    }

    OutputException(Path folder, IOException cause) {
        super(describe(folder, cause), cause);
    }

    private static String describe(Path folder, IOException cause) {
        // Only a move names two files. Windows refuses one onto a table that is open in a spreadsheet.
        if (cause instanceof FileSystemException move && move.getOtherFile() != null) {
            return move.getOtherFile() + ": cannot write this file: " + reason(cause)
                    + "\n  Close it if another program has it open, check its folder's permissions, and build again.";
        }
        String advice = cause instanceof FileAlreadyExistsException
                ? "Move that file"
                : "Check the folder's permissions and the free space on its disk";
        return folder + ": cannot write the site here: " + reason(cause) + "\n  " + advice
                + ", or choose another folder with --out.";
    }

    /** What the system said, without the name of a Java class. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof FileAlreadyExistsException || failure instanceof NotDirectoryException) {
            return "a file stands where a folder is needed";
        }
        String said = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return said == null ? "the system gave no reason" : said.toLowerCase(Locale.ROOT);
    }
}
