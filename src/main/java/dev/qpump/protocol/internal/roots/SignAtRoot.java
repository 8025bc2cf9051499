package dev.qpump.protocol.internal.roots;

import dev.qpump.exact.Fractions;
import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.FormSum;
import dev.qpump.protocol.internal.forms.FormTerm;
import dev.qpump.protocol.internal.forms.Identities;
import dev.qpump.protocol.internal.forms.NormalForm;
import dev.qpump.protocol.internal.forms.RootsOfUnity;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The sign of a form that doubles cannot tell from zero at the root of another. Cheap proofs of a tie come first. */
final class SignAtRoot {
    /** The products of terms that a first, and a second, search for a common factor may take. */
    private static final long SHORT_SEARCH = 5_000;

    private static final long LONG_SEARCH = 100_000;

    /** A value that this many digits cannot tell from zero is worth long algebra. */
    private static final int DIGITS_BEFORE_ALGEBRA = 120;

    private SignAtRoot() {}

    static int of(NormalForm form, Instant root, NormalForm own) {
        if (form.ratioTo(own) != null) {
            return 0;
        }
        NormalForm time = root.exactTime();
        if (time != null && ClosedForm.vanishes(form, time)) {
            return 0;
        }
        NormalForm plainer = form.isSumOfWaves() ? form : Calculus.replace(form, atom -> valueIfPlain(atom, root));
        if (!plainer.equals(form)) {
            return root.sign(plainer);
        }
        if (CommonFactor.provesZero(form, root, own, SHORT_SEARCH)) {
            return 0;
        }
        List<NormalForm> parts = withoutForeignConstants(form, own);
        boolean allVanish = !parts.contains(form)
                && parts.stream().allMatch(part -> CommonFactor.provesZero(part, root, own, SHORT_SEARCH));
        return allVanish ? 0 : byDigits(form, root, own);
    }

    /**
     * Writes a form as a sum of constants, such as sqrt(11) or log(2), times parts with only the numbers of the
     * root's own form. Returns the parts, without multiples of each other.
     */
    private static List<NormalForm> withoutForeignConstants(NormalForm form, NormalForm own) {
        BigInteger ownOrder = own.terms().keySet().stream()
                .map(term -> Fractions.denominator(term.phase()))
                .reduce(BigInteger.valueOf(4), Fractions::lcm);
        Set<Atom> ownAtoms = own.atoms();
        Predicate<Atom> isForeign = atom -> !atom.moves() && !atom.isExponential() && !ownAtoms.contains(atom);
        Map<FormTerm, FormSum> byConstant = new LinkedHashMap<>();
        form.terms().forEach((term, coefficient) -> {
            BigFraction foreignPhase = RootsOfUnity.partCoprimeTo(ownOrder, term.phase());
            byConstant
                    .computeIfAbsent(term.only(isForeign).withPhase(foreignPhase), constant -> new FormSum())
                    .add(term.without(isForeign).withPhase(term.phase().subtract(foreignPhase)), coefficient);
        });
        List<NormalForm> parts = new ArrayList<>();
        for (FormSum sum : byConstant.values()) {
            NormalForm part = sum.toForm();
            if (!part.isZero() && parts.stream().allMatch(other -> part.ratioTo(other) == null)) {
                parts.add(part);
            }
        }
        return parts;
    }

    /** Returns the value of a function whose argument is 0 at the root, or 1 for a logarithm. */
    private static @Nullable NormalForm valueIfPlain(Atom atom, Instant root) {
        NormalForm plain = atom.kind() == Atom.Kind.LOG ? NormalForm.ONE : NormalForm.ZERO;
        boolean isPlain = atom.argument().moves() && root.sign(atom.argument().subtract(plain)) == 0;
        return isPlain ? Elementary.apply(atom, plain) : null;
    }

    private static int byDigits(NormalForm form, Instant root, NormalForm own) {
        boolean trigonometric = own.isTrigonometric() && form.isTrigonometric();
        boolean exactClass = trigonometric || (own.isLinear() && form.isLinear());
        int last = exactClass ? DigitLadder.LAST : DigitLadder.LAST_IN_GENERAL;
        for (int digits = DigitLadder.FIRST; ; digits = DigitLadder.next(digits, last)) {
            int sign = root.enclose(form, digits).sign();
            if (sign != 0 || root.isFraction()) {
                return sign != 0 ? sign : root.sign(form);
            }
            if (digits == DIGITS_BEFORE_ALGEBRA
                    && (Identities.provesZero(form) || CommonFactor.provesZero(form, root, own, LONG_SEARCH))) {
                return 0;
            }
            if (digits == DigitLadder.LAST_IN_GENERAL && trigonometric && CyclotomicGcd.isAt(root, own, form)) {
                return 0;
            }
        }
    }
}
