package dev.qpump.proof.internal.making;

import dev.qpump.BadInputException;
import dev.qpump.certificate.Certificate;
import dev.qpump.certificate.CertifiedTransfer;
import dev.qpump.pump.Move;
import dev.qpump.pump.Pump;
import dev.qpump.pump.Transfer;

/** Makes the certificate of a pumped current: each transfer, with the potentials of its flow. */
public final class Certification {
    private Certification() {}

    /** Throws {@link BadInputException} if there is no exact current. */
    public static Certificate of(Pump pump) {
        if (!pump.verdict().hasCurrent()) {
            throw new BadInputException("the protocol is " + pump.verdict() + ", so there is no current to certify");
        }
        return new Certificate(
                pump.transfers().stream().map(Certification::withPotentials).toList(), pump.current());
    }

    private static CertifiedTransfer withPotentials(Transfer transfer) {
        Move move = transfer.move();
        return CertifiedTransfer.of(move.time().toString(), move.from(), move.to(), move.order(), transfer.current());
    }
}
