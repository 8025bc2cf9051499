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
}
