package de.lokaltreu.server.platform.legal;

import de.lokaltreu.server.kernel.transactions.UnitOfWork;
import java.util.Map;

/** What an area's passages need to know. The work has no tenant where the text is for one that is not here yet. */
@FunctionalInterface
public interface LegalFacts {
    Map<String, Object> of(UnitOfWork work);
}
