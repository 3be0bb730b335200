package dev.fireside.launcher.analyze;

import dev.fireside.launcher.report.Chapter;
import java.util.List;

/** A part of what {@code analyze} reports. Implementations are found as Java services. */
public interface Section {
    /** Lower comes first: surfaces 10, soot blowing 20, efficiency 30, reference values 40, data quality 90. */
    int order();

    /** The subject, which heads a refusal if {@link #analyze} throws one. */
    String subject();

    List<Chapter> analyze(Study study);
}
