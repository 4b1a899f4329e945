package io.twinlight.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.common.hash.Hashing;
import io.twinlight.output.FolderEntry;
import io.twinlight.report.chart.Chart;
import io.twinlight.report.chart.ChartRenderer;
import java.text.Normalizer;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Writes {@code figures/}. Without a plotter it writes only the numbers. */
final class FigureFolder {
  private static final String FOLDER = FolderEntry.FIGURES.fileName() + "/";
  private static final int LONGEST_TAG = 48;
  private static final int HASH_DIGITS = 8;
  private static final Pattern OTHER_SCRIPT = Pattern.compile("[\\p{L}&&\\P{IsLatin}]");

  private final BiConsumer<String, byte[]> files;
  private final Optional<ChartRenderer> plotter;
  private final Set<String> names = new HashSet<>();

  /**
   * A figure as the page shows it.
   *
   * @param file its files' path from the page, without the extension
   * @param image its SVG in Base64, or empty if it could not be drawn
   */
  record Plate(String title, String caption, String description, String file, String image) {}

  FigureFolder(BiConsumer<String, byte[]> files, Optional<ChartRenderer> plotter) {
    this.files = files;
    this.plotter = plotter;
  }

  Plate write(Figure figure) {
    Chart chart = figure.chart();
    String file = writeNumbers(figure.tags(), chart.csv());
    String image = writePictures(file, renderer -> renderer.draw(chart, figure.stamp()));
    String description = chart.y().label() + " against " + chart.x().label();
    return new Plate(figure.title(), figure.caption(), description, file, image);
  }

  Plate write(Illustration figure) {
    String file = writeNumbers(figure.tags(), figure.csv());
    String image = writePictures(file, renderer -> renderer.draw(figure.sketch().get()));
    return new Plate(figure.title(), figure.caption(), figure.description(), file, image);
  }

  /** Returns the path that it chose for the figure's files. */
  private String writeNumbers(List<String> tags, String csv) {
    String file = FOLDER + freeName(tags.stream().map(FigureFolder::plain).collect(joining("_")));
    files.accept(file + ".csv", csv.getBytes(UTF_8));
    return file;
  }

  /** Returns the image for the page. */
  private String writePictures(String file, Function<ChartRenderer, ChartRenderer.Pictures> draw) {
    if (plotter.isEmpty()) {
      return "";
    }
    ChartRenderer.Pictures pictures = draw.apply(plotter.get());
    files.accept(file + ".svg", pictures.svg());
    files.accept(file + ".pdf", pictures.pdf());
    return Base64.getEncoder().encodeToString(pictures.svg());
  }

  /** Returns the file's path from the page. */
  String writeLatex(String name, String latex) {
    String file = FOLDER + name + ".tex";
    files.accept(file, latex.getBytes(UTF_8));
    return file;
  }

  /**
   * Keeps only what every file system, shell and LaTeX takes in a name. Letters of other scripts
   * leave a hash, so that the name depends on no other figure.
   */
  private static String plain(String tag) {
    String latin =
        StringUtils.stripAccents(tag).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String plain =
        StringUtils.defaultIfEmpty(
            StringUtils.strip(StringUtils.left(latin, LONGEST_TAG), "-"), "x");
    if (!OTHER_SCRIPT.matcher(tag).find()) {
      return plain;
    }
    String hash =
        Hashing.sha256()
            .hashString(Normalizer.normalize(tag, Normalizer.Form.NFC), UTF_8)
            .toString();
    return plain + "-" + hash.substring(0, HASH_DIGITS);
  }

  private String freeName(String wanted) {
    String name = wanted;
    for (int copy = 2; !names.add(name); copy++) {
      name = wanted + "_" + copy;
    }
    return name;
  }
}
