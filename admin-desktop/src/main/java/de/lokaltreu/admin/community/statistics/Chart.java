package de.lokaltreu.admin.community.statistics;

import de.lokaltreu.admin.widgets.Bars;
import java.util.List;

/** What one chart shows. */
record Chart(String title, String summary, List<String> captions, List<Bars.Figure> figures) {}
