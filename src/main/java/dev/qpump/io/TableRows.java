package dev.qpump.io;

import com.fasterxml.jackson.core.JsonParser;
import dev.qpump.BadInputException;
import dev.qpump.discriminant.Cell;
import dev.qpump.io.internal.saved.SavedRows;
import dev.qpump.io.internal.text.FileProblem;
import dev.qpump.io.internal.text.JsonSyntax;
import dev.qpump.network.Network;
import java.io.IOException;

/** Reads single rows of a table. */
public final class TableRows {
    private static final String NAME = "the row";

    private TableRows() {}

    /**
     * Returns the cell of one row, given as JSON.
     *
     * @throws BadInputException if it is no cell of the network
     */
    public static Cell cell(String row, Network network) {
        try (JsonParser parser = JsonSyntax.FACTORY.createParser(row)) {
            parser.nextToken();
            Cell cell = new SavedRows(network, NAME).cell(parser);
            if (parser.nextToken() != null) {
                throw FileProblem.at(NAME, "more follows the end of the JSON document");
            }
            return cell;
        } catch (IOException e) {
            throw JsonSyntax.problem(NAME, e).unwrap();
        } catch (FileProblem e) {
            throw e.unwrap();
        }
    }
}
