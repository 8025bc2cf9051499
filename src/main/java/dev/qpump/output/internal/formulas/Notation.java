package dev.qpump.output.internal.formulas;

import dev.qpump.exact.Fractions;
import dev.qpump.output.internal.text.Latex;
import dev.qpump.symbolic.Polynomial;
import dev.qpump.symbolic.SymbolicFlow.Quotient;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** A way to spell formulas. The variables are numbered, so no group's name can break one. */
public enum Notation {
    SYMPY("g", "**", "", "*"),
    WOLFRAM("g", "^", "", "*"),
    LATEX("g_{", "^{", "}", " ");

    /** A longer quotient is not stacked in LaTeX, so that its line can break. */
    private static final int MAX_STACKED_TERMS = 8;

    private static final Pattern ONE_FACTOR = Pattern.compile("\\w+");

    private final String variable;
    private final String power;

    /** What ends a variable's number or a power. */
    private final String close;

    private final String times;

    Notation(String variable, String power, String close, String times) {
        this.variable = variable;
        this.power = power;
        this.close = close;
        this.times = times;
    }

    /** Spells the variable of a barrier group. */
    String variable(int group) {
        return variable + (group + 1) + close;
    }

    /** Spells a polynomial. */
    public String of(Polynomial polynomial) {
        StringBuilder text = new StringBuilder();
        for (Polynomial.Term term : polynomial.terms()) {
            boolean negative = term.coefficient().signum() < 0;
            if (text.isEmpty()) {
                text.append(negative ? "-" : "");
            } else {
                text.append(negative ? " - " : " + ");
            }
            append(text, term.coefficient(), term.powers());
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private void append(StringBuilder text, BigFraction coefficient, List<Integer> powers) {
        int start = text.length();
        boolean isUnit = coefficient.getNumerator().abs().equals(BigInteger.ONE)
                && coefficient.getDenominator().abs().equals(BigInteger.ONE);
        if (!isUnit) {
            String size = Fractions.format(coefficient.abs());
            text.append(this == LATEX ? Latex.fraction(size) : size);
        }
        for (int group = 0; group < powers.size(); group++) {
            int exponent = powers.get(group);
            if (exponent > 0) {
                text.append(text.length() > start ? times : "");
                text.append(variable).append(group + 1).append(close);
            }
            if (exponent > 1) {
                text.append(power).append(exponent).append(close);
            }
        }
        text.append(text.length() > start ? "" : "1");
    }

    /** Spells a quotient, given how its denominator is spelled. */
    public String of(Quotient quotient, String below) {
        String above = of(quotient.numerator());
        int termsAbove = quotient.numerator().terms().size();
        if (below.equals("1")) {
            return above;
        }
        if (this == LATEX && Math.max(termsAbove, quotient.denominator().terms().size()) <= MAX_STACKED_TERMS) {
            return "\\frac{" + above + "}{" + below + "}";
        }
        return (termsAbove > 1 ? "(" + above + ")" : above) + "/"
                + (ONE_FACTOR.matcher(below).matches() ? below : "(" + below + ")");
    }
}
