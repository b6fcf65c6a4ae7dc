package threadsheet.install;

import com.sun.jna.platform.win32.Advapi32Util;
import com.sun.jna.platform.win32.Win32Exception;
import com.sun.jna.platform.win32.WinReg;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/** The real registry. It has no logic of its own, since no test can reach it off Windows. */
final class WindowsRegistry implements Registry {
    @Override
    public Map<String, String> values(String key) throws IOException {
        return access(key, (root, path) -> {
            Map<String, String> values = new TreeMap<>();
            if (Advapi32Util.registryKeyExists(root, path)) {
                // Office keeps paths as UTF-16 inside binary values.
                Advapi32Util.registryGetValues(root, path)
                        .forEach((name, value) -> values.put(
                                name,
                                value instanceof byte[] bytes
                                        ? new String(bytes, StandardCharsets.UTF_16LE)
                                        : String.valueOf(value)));
            }
            return values;
        });
    }

    @Override
    public List<String> subkeys(String key) throws IOException {
        return access(
                key,
                (root, path) -> Advapi32Util.registryKeyExists(root, path)
                        ? List.of(Advapi32Util.registryGetKeys(root, path))
                        : List.of());
    }

    @Override
    public void set(String key, String name, String value) throws IOException {
        access(key, (root, path) -> {
            Advapi32Util.registryCreateKey(root, path);
            Advapi32Util.registrySetStringValue(root, path, name, value);
            return true;
        });
    }

    @Override
    public void delete(String key, String name) throws IOException {
        access(key, (root, path) -> {
            Advapi32Util.registryDeleteValue(root, path, name);
            return true;
        });
    }

    private static <T> T access(String key, BiFunction<WinReg.HKEY, String, T> action) throws IOException {
        try {
            return action.apply(
                    key.startsWith("HKLM") ? WinReg.HKEY_LOCAL_MACHINE : WinReg.HKEY_CURRENT_USER,
                    key.substring("HKCU\\".length()));
        } catch (Win32Exception e) {
            throw new IOException("Windows refused the registry key " + key + ": " + e.getMessage(), e);
        }
    }
}
