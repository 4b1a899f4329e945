package io.twinlight.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** The templates, style sheets and scripts that lie beside a class. */
record PageResources(Class<?> owner) {
  /** Later models hide the names of earlier ones. */
  String fill(String template, Object... models) {
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory(name -> new StringReader(text(name)))
        .compile(template)
        .execute(html, models);
    return html.toString();
  }

  String text(String name) {
    try {
      return Resources.toString(Resources.getResource(owner, name), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read the resource " + name, e);
    }
  }
}
