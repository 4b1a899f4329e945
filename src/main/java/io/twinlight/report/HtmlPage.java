package io.twinlight.report;

import io.twinlight.report.FigureFolder.Plate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the template {@code page.mustache} fills in. It escapes every text, apart from our own style
 * sheet, script and drawings.
 *
 * @param alerts what a reader must know before trusting anything below
 */
record HtmlPage(String name, String scope, List<String> alerts, List<Part> parts) {

  /** A section whose figures have been drawn. */
  record Part(
      String id,
      String title,
      String text,
      List<PageTable> tables,
      List<Plate> plates,
      List<?> exhibits,
      @Nullable Widget widget) {
    private static final int MOST_UNFOLDED = 6;
    private static final int SHOWN_ABOVE_A_FOLD = 3;

    static Part of(String id, String title, String text, Widget widget) {
      return new Part(id, title, text, List.of(), List.of(), List.of(), widget);
    }

    List<Plate> shownPlates() {
      return plates.size() <= MOST_UNFOLDED ? plates : plates.subList(0, SHOWN_ABOVE_A_FOLD);
    }

    List<Plate> foldedPlates() {
      return plates.subList(shownPlates().size(), plates.size());
    }

    /** What the fold says, or empty if there is none. */
    String fold() {
      return foldedPlates().isEmpty() ? "" : foldedPlates().size() + " more figures";
    }
  }

  String html() {
    PageResources resources = new PageResources(HtmlPage.class);
    Map<String, String> assets =
        Map.of("styleSheet", resources.text("page.css"), "script", resources.text("page.js"));
    return resources.fill("page.mustache", assets, this);
  }
}
