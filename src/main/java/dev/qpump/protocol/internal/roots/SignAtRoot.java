package dev.qpump.protocol.internal.roots;

import dev.qpump.protocol.internal.forms.Atom;
import dev.qpump.protocol.internal.forms.Calculus;
import dev.qpump.protocol.internal.forms.Elementary;
import dev.qpump.protocol.internal.forms.Identities;
import dev.qpump.protocol.internal.forms.NormalForm;
import org.jspecify.annotations.Nullable;

/** The sign of a form that doubles cannot tell from zero at the root of another. Cheap proofs of a tie come first. */
final class SignAtRoot {
    /** The products of terms that a first, and a second, search for a common factor may take. */
    private static final long SHORT_SEARCH = 5_000;

    private static final long LONG_SEARCH = 300_000;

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
        return CommonFactor.provesZero(form, root, own, SHORT_SEARCH) ? 0 : byDigits(form, root, own);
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
        int last = exactClass ? Precision.LAST : Precision.LAST_IN_GENERAL;
        for (int digits = Precision.FIRST; ; digits = Precision.next(digits, last)) {
            int sign = root.enclose(form, digits).sign();
            if (sign != 0 || root.isFraction()) {
                return sign != 0 ? sign : root.sign(form);
            }
            boolean looksLikeATie = digits == Precision.next(Precision.FIRST, last);
            if (looksLikeATie && provesTie(form, root, own, trigonometric)) {
                return 0;
            }
        }
    }

    private static boolean provesTie(NormalForm form, Instant root, NormalForm own, boolean trigonometric) {
        return trigonometric
                ? CyclotomicGcd.isAt(root, own, form)
                : Identities.provesZero(form) || CommonFactor.provesZero(form, root, own, LONG_SEARCH);
    }
}
