package dev.qpump.certificate;

import dev.qpump.network.Current;
import java.util.List;
import java.util.Optional;

/**
 * Evidence that a list of transfers pumps a current, which {@link #firstFault()} confirms in fractions alone
 * (proofs/certificate.md). It does not show that any protocol leads to those transfers.
 *
 * @param transfers the transfers in order of time
 * @param current the claimed sum of their flows
 */
public record Certificate(List<CertifiedTransfer> transfers, Current current) {
    /** Copies the list. */
    public Certificate {
        transfers = List.copyOf(transfers);
    }

    /** Returns the first thing that is wrong, in words, or nothing if the certificate holds. */
    public Optional<String> firstFault() {
        Current sum = Current.zero(current.network());
        for (int k = 0; k < transfers.size(); k++) {
            CertifiedTransfer transfer = transfers.get(k);
            CertifiedTransfer next = transfers.get((k + 1) % transfers.size());
            Optional<String> fault = transfer.to().equals(next.from())
                    ? transfer.firstFault()
                    : Optional.of("it does not end where the next one starts");
            if (fault.isPresent()) {
                return Optional.of("transfer " + (k + 1) + ": " + fault.get());
            }
            sum = sum.add(transfer.flow());
        }
        Current excess = current.subtract(sum);
        return excess.isZero()
                ? Optional.empty()
                : Optional.of("the current is not the sum of the flows on link '"
                        + current.network().linkId(excess.values().indexAt(0)) + "'");
    }
}
