package dev.qpump.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** The text of an input file, with the name that messages give it. All input is decoded here. */
record Source(String name, String text) {
    static Source read(Path file) {
        try {
            return decode(file.toString(), Files.readAllBytes(file));
        } catch (NoSuchFileException e) {
            throw FileProblem.at(file.toString(), "no such file");
        } catch (AccessDeniedException e) {
            throw FileProblem.at(file.toString(), "no permission to read it");
        } catch (IOException e) {
            throw FileProblem.at(file.toString(), "cannot be read: " + e.getMessage());
        }
    }

    static Source decode(String name, byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        if (text.indexOf('\ufffd') >= 0) {
            try {
                StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            } catch (CharacterCodingException e) {
                throw FileProblem.at(name, "is not UTF-8 text");
            }
        }
        return new Source(name, text.startsWith("\ufeff") ? text.substring(1) : text);
    }

    String place(long line) {
        return name + ":" + line;
    }
}
