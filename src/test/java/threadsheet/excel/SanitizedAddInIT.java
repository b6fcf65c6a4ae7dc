package threadsheet.excel;

import java.io.IOException;
import threadsheet.server.BridgeFaults;
import threadsheet.server.Host;
import threadsheet.server.Sandbox;

/** The bridge contract and every fault, under AddressSanitizer, LeakSanitizer and UBSan. */
class SanitizedAddInIT extends BridgeFaults {
    @Override
    protected Host open(Sandbox where) throws IOException {
        return Rig.SANITIZED.open(scratch, where.environment());
    }
}
