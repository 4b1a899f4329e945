package io.twinlight.audit;

import io.twinlight.command.NetworkOptions;
import io.twinlight.input.BadInputException;
import io.twinlight.input.ColumnHeadings;
import io.twinlight.input.InputErrorContext;
import io.twinlight.input.Table;
import io.twinlight.input.TableRow;
import io.twinlight.input.UserFiles;
import io.twinlight.job.session.ListedSessions;
import io.twinlight.job.session.NodeNames;
import io.twinlight.job.session.SessionsFile;
import io.twinlight.kind.StoredDesign;
import io.twinlight.problem.Design;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** A sessions file with a design in each row, in the notation of {@code verify --arcs}. */
public final class DesignsFile {
  private static final ColumnHeadings ARCS = ColumnHeadings.named("arcs", "design");

  private DesignsFile() {}

  /** The designs on a network. The first fault in any row is a {@link BadInputException}. */
  public static List<StoredDesign> read(
      String location, NetworkOptions.Loaded network, Consumer<String> warnings) {
    SessionsFile file =
        SessionsFile.read(UserFiles.standard(), location)
            .withOtherColumns(List.of(ARCS), /* withNames= */ true);
    Table table = file.table();
    int column =
        table
            .column(ARCS)
            .orElseThrow(
                () ->
                    table
                        .file()
                        .error(
                            table.header().line(),
                            "there is no column 'arcs', for designs such as a>b|b>c"));
    ListedSessions sessions =
        network.checked(file).on(network.topology(), network.takesSplittersOfSessions(), warnings);
    if (sessions.size() != table.rows().size()) {
      throw table
          .file()
          .error(
              table.header().line(),
              "each design needs one row, with its destinations in a list such as a|b");
    }
    NodeNames names = new NodeNames(network.topology());
    List<StoredDesign> designs = new ArrayList<>();
    for (TableRow row : table.rows()) {
      int index = designs.size();
      String place = file + ", line " + row.line();
      Design design =
          InputErrorContext.on(
              place + ", column 'arcs'",
              () -> row.cell(column).isEmpty() ? Design.of() : names.design(row.cell(column)));
      if (Arrays.stream(design.arcs()).anyMatch(sessions.taken(index)::contains)) {
        warnings.accept(
            place + ": the design uses a taken arc, and is audited as if that were free");
      }
      designs.add(
          new StoredDesign(
              place,
              OptionalLong.empty(),
              index,
              sessions.name(index),
              network.unprotected(sessions, index),
              design));
    }
    return designs;
  }
}
