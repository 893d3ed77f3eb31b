package org.pmuplan.formats.internal.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** JSON as nodes. Comments and trailing commas are allowed, since people edit these files. */
final class JsonTree {

    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_SINGLE_QUOTES,
                    JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
            .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES).build();

    private final TextFile file;
    private final JsonParser parser;
    private long values;

    private JsonTree(TextFile file, JsonParser parser) {
        this.file = file;
        this.parser = parser;
    }

    static Node parse(TextFile file) {
        try (JsonParser parser = JSON.createParser(file.text())) {
            return new JsonTree(file, parser).document();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Node document() throws IOException {
        try {
            if (parser.nextToken() == null) {
                return new Node.Scalar("", file.line(1));
            }
            Node root = node(0);
            if (parser.nextToken() != null) {
                throw here().error("there is more text after the end of the JSON");
            }
            return root;
        } catch (JsonEOFException e) {
            throw file.line(parser.currentLocation().getLineNr()).error("the JSON ends too early");
        } catch (JsonProcessingException e) {
            // Jackson goes on to name its own settings and classes.
            String cause = e.getOriginalMessage()
                    .replaceFirst("(?s)( \\((for |start |not recog)|: enable |, from `).*", "");
            throw file.line(parser.currentLocation().getLineNr()).error("this is not valid JSON: " + cause);
        }
    }

    private Node node(int depth) throws IOException {
        Place place = here();
        Trees.checkNesting(depth, place);
        Trees.checkCount(++values, place);
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<Node> elements = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                elements.add(node(depth + 1));
            }
            return new Node.Sequence(elements, place);
        }
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            List<Node.Entry> entries = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                Node.Scalar key = new Node.Scalar(parser.currentName(), here());
                parser.nextToken();
                entries.add(new Node.Entry(key, node(depth + 1)));
            }
            return new Node.Mapping(entries, place);
        }
        return new Node.Scalar(parser.hasToken(JsonToken.VALUE_NULL) ? "" : parser.getText(), place);
    }

    private Place here() {
        return file.line(parser.currentTokenLocation().getLineNr());
    }
}
