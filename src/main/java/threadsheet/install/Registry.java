package threadsheet.install;

import java.io.IOException;
import java.util.List;
import java.util.Map;

/** The little of the Windows registry that we use. A key is a whole path, from HKCU or HKLM. */
interface Registry {
    /** A key's values as text, by name, with the default value under the empty one. Empty if there is no such key. */
    Map<String, String> values(String key) throws IOException;

    List<String> subkeys(String key) throws IOException;

    /** Makes the key if it is missing. */
    void set(String key, String name, String value) throws IOException;

    void delete(String key, String name) throws IOException;
}
