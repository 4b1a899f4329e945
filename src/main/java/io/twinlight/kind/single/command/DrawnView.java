package io.twinlight.kind.single.command;

import io.twinlight.check.UnmetFailures;
import io.twinlight.check.Verdict;
import io.twinlight.check.Verifier;
import io.twinlight.job.Combination;
import io.twinlight.kind.single.report.LightWords;
import io.twinlight.kind.single.work.GridSession;
import io.twinlight.kind.single.work.ResultRow;
import io.twinlight.problem.Design;
import io.twinlight.problem.Instance;
import io.twinlight.report.drawing.DrawnDesign;
import io.twinlight.report.text.NumberFormats;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Passes everything on to another view, and keeps the first designs for a drawing. */
public final class DrawnView implements View {
  private static final int MOST_SCENES = 12;

  private final View printed;
  private final Consumer<List<DrawnDesign>> draw;
  private final PrintWriter err;
  private final List<DrawnDesign> scenes = new ArrayList<>();
  private long designs;
  private String setting = "";

  public DrawnView(View printed, Consumer<List<DrawnDesign>> draw, PrintWriter err) {
    this.printed = printed;
    this.draw = draw;
    this.err = err;
  }

  @Override
  public void instance(GridSession session) {
    printed.instance(session);
    Combination combination = session.combination();
    setting =
        combination.topology().name()
            + (combination.size() > 1 || session.name().isPresent()
                ? ", session " + session.title()
                : "")
            + (", protection " + combination.protection().label())
            + (combination.hardware().isUnlimited()
                ? ""
                : ", " + LightWords.limits(combination.hardware()))
            + (", cost: " + combination.topology().topology().costRule());
  }

  @Override
  public void row(Instance instance, ResultRow row) {
    printed.row(instance, row);
    keep(row.method(), instance, row);
  }

  @Override
  public void rerun(Instance instance, ResultRow row, RerunAgreement agreement) {
    printed.rerun(instance, row, agreement);
    if (agreement != RerunAgreement.SAME) {
      keep(row.method() + ", run again", instance, row);
    }
  }

  @Override
  public void verdict(Instance instance, Design design, Verdict verdict) {
    printed.verdict(instance, design, verdict);
    if (++designs <= MOST_SCENES) {
      add(verdict.valid() ? "Valid design" : "Invalid design", instance, design, verdict);
    }
  }

  @Override
  public void finish() {
    if (scenes.isEmpty()) {
      err.println("warning: there is no result to draw");
      return;
    }
    if (designs > MOST_SCENES) {
      err.println("warning: the drawing has the first " + MOST_SCENES + " results of " + designs);
    }
    draw.accept(scenes);
  }

  private void keep(String method, Instance instance, ResultRow row) {
    if (++designs > MOST_SCENES) {
      return;
    }
    String title = method + ": " + row.status().label();
    row.design(instance.network())
        .ifPresentOrElse(
            design -> add(title, instance, design, Verifier.verify(instance, design)),
            () -> scenes.add(new DrawnDesign(title, setting, instance, Design.of(), List.of())));
  }

  private void add(String title, Instance instance, Design design, Verdict verdict) {
    String facts =
        ", cost "
            + NumberFormats.cost(verdict.cost())
            + (verdict.restorable().equals(Optional.of(false)) ? ", not restorable" : "")
            + (verdict.darkWhenWhole() ? ", dark with nothing failed" : "")
            + (verdict.undecided() ? ", restorability undecided" : "");
    scenes.add(
        new DrawnDesign(
            title + facts,
            setting,
            instance,
            design,
            // A cross on every link would only repeat the title.
            verdict.darkWhenWhole()
                ? List.of()
                : UnmetFailures.of(instance, design, verdict).dark()));
  }
}
