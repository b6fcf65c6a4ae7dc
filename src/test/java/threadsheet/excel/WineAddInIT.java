package threadsheet.excel;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import threadsheet.server.BridgeContract;
import threadsheet.server.Host;
import threadsheet.server.Sandbox;

/** The bridge contract for the real 64-bit XLL. */
class WineAddInIT extends BridgeContract {
    @Override
    protected Host open(Sandbox where) throws IOException {
        return Rig.WINE.open(scratch, where.environment());
    }

    @AfterAll
    static void stopWine() throws IOException {
        Rig.stopWine();
    }
}
