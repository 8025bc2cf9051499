package dev.qpump.output;

import dev.qpump.BadInputException;
import dev.qpump.exact.Fractions;
import dev.qpump.output.internal.formulas.FormulaDocument;
import dev.qpump.output.internal.formulas.Notation;
import dev.qpump.output.internal.text.Currents;
import dev.qpump.output.internal.text.Json;
import dev.qpump.output.internal.text.Sink;
import dev.qpump.symbolic.Polynomial;
import dev.qpump.symbolic.SymbolicFlow;
import java.io.IOException;
import java.io.OutputStream;

/** Prints formulas as {@code flow --symbolic} does. Streams get UTF-8, and are flushed but not closed. */
public enum FormulaFormat {
    /** Lines of text, with each formula as SymPy reads it. */
    TEXT,
    /** One JSON object with the same formulas as strings. */
    JSON,
    /** A whole LaTeX document; one formula is for math mode. */
    LATEX,
    /** Assignments in the Wolfram language. */
    MATHEMATICA;

    private Notation notation() {
        return switch (this) {
            case TEXT, JSON -> Notation.SYMPY;
            case LATEX -> Notation.LATEX;
            case MATHEMATICA -> Notation.WOLFRAM;
        };
    }

    /** Returns one polynomial. */
    public String format(Polynomial polynomial) {
        return notation().of(polynomial);
    }

    /** Returns the formula of one link. */
    public String format(SymbolicFlow.Quotient quotient) {
        return notation().of(quotient, format(quotient.denominator()));
    }

    /** Writes the meaning of the variables, the tree polynomial and the formula of every link. */
    public void write(SymbolicFlow formulas, OutputStream out) throws IOException {
        Sink sink = new Sink(out);
        FormulaDocument document = new FormulaDocument(formulas, notation());
        switch (this) {
            case TEXT -> document.text(sink);
            case JSON -> document.json(sink);
            case LATEX -> document.latex(sink);
            case MATHEMATICA -> document.mathematica(sink);
        }
        sink.flush();
    }

    /**
     * Writes the values of the formulas at given conductances.
     *
     * @throws BadInputException unless this is text or JSON
     */
    public void write(SymbolicFlow.Value value, OutputStream out) throws IOException {
        Sink sink = new Sink(out);
        switch (this) {
            case TEXT -> {
                sink.line("tree polynomial: " + Fractions.format(value.treePolynomial()));
                new Currents().table(sink, value.flow());
            }
            case JSON ->
                Json.document(sink)
                        .field("tree_polynomial", value.treePolynomial())
                        .field("current", value.flow())
                        .finish();
            case LATEX, MATHEMATICA -> throw new BadInputException("values are written as text or as JSON");
        }
        sink.flush();
    }
}
