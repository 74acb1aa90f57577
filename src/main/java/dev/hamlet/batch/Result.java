package dev.hamlet.batch;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What came of a job. Like the job, it can be sent to another machine.
 *
 * @param picture a PNG file in Base64, or empty
 */
public record Result(String key, Map<String, String> fields, Map<String, String> metrics, String picture)
        implements Serializable {
    public Result {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
    }

    String get(ResultField field) {
        return fields.getOrDefault(field.column, "");
    }

    Status status() {
        return Status.of(get(ResultField.STATUS));
    }
}
