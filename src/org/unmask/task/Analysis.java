package org.unmask.task;

import java.util.List;
import org.unmask.table.TableSpec;

/** What one node or command does, with its settings fixed and valid. */
public interface Analysis {
    /** The tables of the result, in order. They do not depend on the data, and are empty where they do not apply. */
    List<TableSpec> outputs();
}
