package de.lokaltreu.api.local;

import com.sun.jna.Native;
import com.sun.jna.WString;
import com.sun.jna.platform.win32.Kernel32;
import com.sun.jna.platform.win32.Shell32Util;
import com.sun.jna.platform.win32.WinDef;
import com.sun.jna.win32.StdCallLibrary;
import java.nio.file.Path;
import java.util.Arrays;

/** What all three programs must do differently on Windows. */
public final class Windows {
    @SuppressWarnings("IdentifierName") // Windows' own name.
    private interface Invocation extends StdCallLibrary {
        WString GetCommandLineW();
    }

    private Windows() {}

    public static boolean isThisSystem() {
        return System.getProperty("os.name").startsWith("Windows");
    }

    /** The folder's 8.3 name, which is in ASCII. Where its disk or the system has none, the folder itself. */
    public static Path shortName(Path folder) {
        if (!isThisSystem()) {
            return folder;
        }
        char[] buffer = new char[WinDef.MAX_PATH];
        Kernel32.INSTANCE.GetShortPathName(folder.toString(), buffer, buffer.length);
        String name = Native.toString(buffer);
        return name.isEmpty() ? folder : Path.of(name);
    }

    /** A program's arguments as they were typed. On Windows, Java loses the letters that the system's code page lacks. */
    public static String[] exactArguments(String[] given) {
        return isThisSystem()
                ? restore(
                        given,
                        Shell32Util.CommandLineToArgv(Native.load("kernel32", Invocation.class)
                                .GetCommandLineW()
                                .toString()))
                : given;
    }

    /** The command line begins with the launcher and perhaps Java's options, and lacks a launcher's default arguments. */
    static String[] restore(String[] given, String[] commandLine) {
        int first = commandLine.length - given.length;
        return first < 1 ? given : Arrays.copyOfRange(commandLine, first, commandLine.length);
    }
}
