package io.twinlight.report.chart;

import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which has the widths of Arial and comes with PDFBox. With it, figures look the
 * same whichever fonts a machine has.
 */
final class Typeface {
  /** For an SVG file, whose viewer may lack the font. */
  static final String FAMILIES = "'Liberation Sans',Arial,Helvetica,sans-serif";

  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  /** Eight points, once the figure has the width of a column. */
  private static final int SIZE = 16;

  private final byte[] file;
  private final Font plain;

  Typeface() throws IOException, FontFormatException {
    try (InputStream in = PDDocument.class.getResourceAsStream(RESOURCE)) {
      file = in.readAllBytes();
    }
    plain = Font.createFont(Font.TRUETYPE_FONT, file()).deriveFont((float) SIZE);
  }

  InputStream file() {
    return new ByteArrayInputStream(file);
  }

  Font plain() {
    return plain;
  }

  long width(String text) {
    return Math.round(
        toShow(text).getStringBounds(text, new FontRenderContext(null, true, true)).getWidth());
  }

  /** Falls back on the machine's fonts for a name in a script that ours lacks. */
  Font toShow(String text) {
    return plain.canDisplayUpTo(text) < 0 ? plain : new Font(Font.SANS_SERIF, Font.PLAIN, SIZE);
  }
}
