package threadsheet.excel;

import java.io.IOException;
import threadsheet.server.BridgeFaults;
import threadsheet.server.Host;
import threadsheet.server.Sandbox;

/** The bridge contract and every fault, for the add-in's source under JUnit's stand-in for Excel. */
class LinuxAddInIT extends BridgeFaults {
    @Override
    protected Host open(Sandbox where) throws IOException {
        return Rig.JNA.open(scratch, where.environment());
    }
}
