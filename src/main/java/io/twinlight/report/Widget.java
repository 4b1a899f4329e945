package io.twinlight.report;

import java.util.List;

/** A part of a page that a kind of job brings whole, with its own style and script. */
public record Widget(String markup, String style, String behaviour) {
  /**
   * Fills {@code NAME.mustache} beside a class, and takes {@code NAME.css} and {@code NAME.js} from
   * there.
   */
  public static Widget of(Class<?> owner, String name, Object model) {
    PageResources resources = new PageResources(owner);
    return new Widget(
        resources.fill(name + ".mustache", model),
        resources.text(name + ".css"),
        resources.text(name + ".js"));
  }

  /** A page that has nothing else, under a title, what it is over, and what a reader must know. */
  public String asPage(
      String name, String scope, List<String> alerts, String id, String title, String text) {
    return new HtmlPage(name, scope, alerts, List.of(HtmlPage.Part.of(id, title, text, this)))
        .html();
  }
}
