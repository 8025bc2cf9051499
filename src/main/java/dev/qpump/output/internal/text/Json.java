package dev.qpump.output.internal.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import dev.qpump.exact.FractionPrinter;
import dev.qpump.exact.Fractions;
import dev.qpump.exact.RationalVector;
import dev.qpump.exact.internal.printing.FractionTexts;
import dev.qpump.network.Current;
import dev.qpump.pump.Moment;
import dev.qpump.thermal.Estimate;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Writes one JSON object. Exact numbers are strings in lowest terms, and a current leaves out its zeros. */
public final class Json {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private final Sink sink;
    private final JsonGenerator generator;
    private final FractionPrinter printer = new FractionPrinter();

    private Json(Sink sink, boolean indented) throws IOException {
        this.sink = sink;
        generator = FACTORY.createGenerator(sink);
        if (indented) {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                    .withArrayValueSpacing(Separators.Spacing.AFTER)
                    .withObjectEmptySeparator("")
                    .withArrayEmptySeparator("");
            generator.setPrettyPrinter(new DefaultPrettyPrinter(separators)
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                    .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance));
        }
        generator.writeStartObject();
    }

    /** Starts an indented object. */
    public static Json document(Sink sink) throws IOException {
        return new Json(sink, true);
    }

    /** Starts an object on one line. */
    public static Json line(Sink sink) throws IOException {
        return new Json(sink, false);
    }

    /** Returns text as a JSON string, with its quotes. */
    public static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** Returns the generator, for what the methods here do not cover. */
    public JsonGenerator generator() {
        return generator;
    }

    public Json field(String key, String value) throws IOException {
        generator.writeStringField(key, value);
        return this;
    }

    public Json field(String key, boolean value) throws IOException {
        generator.writeBooleanField(key, value);
        return this;
    }

    /** Writes a small count or a position as a JSON number. */
    public Json field(String key, long value) throws IOException {
        generator.writeNumberField(key, value);
        return this;
    }

    public Json field(String key, BigInteger value) throws IOException {
        return field(key, value.toString());
    }

    public Json field(String key, BigFraction value) throws IOException {
        return field(key, Fractions.format(value));
    }

    public Json field(String key, List<String> values) throws IOException {
        generator.writeFieldName(key);
        generator.writeArray(values.toArray(new String[0]), 0, values.size());
        return this;
    }

    /** Writes an exact time as a number, and any other as the two ends of an interval that holds it. */
    public Json field(String key, Moment time) throws IOException {
        return time.isExact()
                ? field(key, time.earliest())
                : field(key, List.of(Fractions.format(time.earliest()), Fractions.format(time.latest())));
    }

    public Json field(String key, Current current) throws IOException {
        return field(key, current.values(), current.network().linkIds());
    }

    /** Writes the non-zero entries of a vector under the ids of their indices. */
    public Json field(String key, RationalVector values, List<String> ids) throws IOException {
        List<String> texts = printer.print(values);
        startObject(key);
        ByteBuffer ascii = ByteBuffer.allocate(0);
        for (int entry = 0; entry < values.entryCount(); entry++) {
            generator.writeFieldName(ids.get(values.indexAt(entry)));
            if (texts instanceof FractionTexts longTexts) {
                ascii = longTexts.ascii(entry, ascii);
                generator.writeRawUTF8String(ascii.array(), 0, ascii.position());
            } else {
                generator.writeString(texts.get(entry));
            }
        }
        return endObject();
    }

    /** Writes rounded numbers under their ids, and then their {@code error}. */
    public Json field(String key, Estimate estimate, List<String> ids) throws IOException {
        startObject(key);
        for (int k = 0; k < ids.size(); k++) {
            field(ids.get(k), estimate.values().get(k).toPlainString());
        }
        return endObject().field("error", estimate.error().toString());
    }

    /** Writes a value that is JSON already. */
    public Json raw(String key, String json) throws IOException {
        generator.writeFieldName(key);
        generator.writeRawValue(json);
        return this;
    }

    /** Writes a list with one object for each item. */
    public <T> Json objects(String key, Iterable<T> items, Fields<T> fields) throws IOException {
        generator.writeArrayFieldStart(key);
        for (T item : items) {
            generator.writeStartObject();
            fields.write(item);
            generator.writeEndObject();
        }
        generator.writeEndArray();
        return this;
    }

    public Json startObject(String key) throws IOException {
        generator.writeObjectFieldStart(key);
        return this;
    }

    public Json endObject() throws IOException {
        generator.writeEndObject();
        return this;
    }

    /** Ends the outermost object and its line. */
    public void finish() throws IOException {
        generator.writeEndObject();
        generator.close();
        sink.write('\n');
    }

    /** Writes the fields of one item. */
    @FunctionalInterface
    public interface Fields<T> {
        void write(T item) throws IOException;
    }
}
