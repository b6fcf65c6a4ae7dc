package threadsheet.notation;

import java.util.List;
import threadsheet.thread.ScrewThread;

/**
 * What a text was read as.
 *
 * @param caveats where the thread is not quite what the text says
 */
public record Reading(ScrewThread thread, List<String> caveats) {}
