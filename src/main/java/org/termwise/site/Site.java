package org.termwise.site;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.termwise.report.ResultsJson;
import org.termwise.report.StudyReport;
import org.termwise.study.Study;

/** Turns reports into the files of a site. Safe to share between threads. */
public final class Site {
    private final Theme theme;
    private final Introduction introduction;

    public Site(Theme theme, Introduction introduction) {
        this.theme = theme;
        this.introduction = introduction;
    }

    /** The files of one study. They do not depend on any other study. */
    public RenderedStudy study(StudyReport report) {
        Study study = report.study();
        return new RenderedStudy(Map.of("results.json", ResultsJson.of(report).getBytes(StandardCharsets.UTF_8), "index.html", new byte[1]),
                new StudyCard(study.name(), study.title(), "", "", "", report.audit().counts(), false));
    }

    /** The index and the assets, by their paths within the site. */
    public Map<String, byte[]> shared(List<StudyCard> cards) {
        return Map.of("index.html", new byte[1], ".nojekyll", new byte[0]);
    }
}
