package dev.qpump.protocol.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TokeniserTest {
    @Test
    void aPairedSignIsOneTokenOnlyWhereItsCharactersAdjoin() {
        List<String> found = new ArrayList<>();
        for (Tokeniser tokens = new Tokeniser("a<=1e-3 < =b**2<", List.of("<="));
                tokens.kind() != Tokeniser.Kind.END;
                tokens.advance()) {
            found.add(tokens.position() + ":" + tokens.token());
        }
        assertThat(found).containsExactly("0:a", "1:<=", "3:1e-3", "8:<", "10:=", "11:b", "12:^", "14:2", "15:<");
    }

    @Test
    void typographicSignsAreReadAsPlainOnes() {
        assertThat(Tokeniser.quoted("\u2212\u2013\u2010\u2011 \u00b7\u00d7\u22c5\u2217 \u00f7\u2044\u00a0\u202f\u2009"))
                .isEqualTo("'---- **** //   '");
        assertThat(new Tokeniser("\u03c0t").token()).isEqualTo("pi");
    }

    @Test
    void aQuotationIsCutAfterEightyCharacters() {
        String full = "x".repeat(80);
        assertThat(new Source.Text(full, Expression.Fixed.PI).quoted()).isEqualTo("'" + full + "'");
        assertThat(new Source.Text(full + "y", Expression.Fixed.PI).quoted()).isEqualTo("'" + full + "...'");
    }

    @Test
    void aNameGoesOnWithDigitsSubscriptsAndPrimes() {
        assertThat(List.of("_", "a09", "E\u2080\u2089", "x'", "\u03b2")).allMatch(Tokeniser::isName);
        assertThat(List.of("", "0a", "'", "a/", "a:", "a\u208a", "a\u03c0")).noneMatch(Tokeniser::isName);
    }
}
