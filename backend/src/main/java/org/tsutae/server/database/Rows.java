package org.tsutae.server.database;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.convert.support.DefaultConversionService;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.support.JdbcUtils;

/**
 * Reads each row as a record, whose {@code someName} is the column {@code some_name}. Spring's own mapper first asks the
 * driver for every instant and enum as such, and pays for an exception each time.
 */
public final class Rows<T extends Record> implements RowMapper<T> {
    private static final ClassValue<Rows<?>> KNOWN = new ClassValue<>() {
        @Override
        protected Rows<?> computeValue(Class<?> type) {
            return new Rows<>(type.asSubclass(Record.class));
        }
    };

    private final Constructor<T> constructor;
    private final List<String> columns;
    private final List<Class<?>> types;

    private Rows(Class<T> type) {
        RecordComponent[] components = type.getRecordComponents();
        constructor = BeanUtils.getResolvableConstructor(type);
        columns = Stream.of(components)
                .map(each -> JdbcUtils.convertPropertyNameToUnderscoreName(each.getName()))
                .toList();
        types = Stream.of(components).<Class<?>>map(RecordComponent::getType).toList();
    }

    @SuppressWarnings("unchecked") // Each is kept under its own class
    public static <T extends Record> RowMapper<T> as(Class<T> type) {
        return (RowMapper<T>) KNOWN.get(type);
    }

    @Override
    public T mapRow(ResultSet row, int number) throws SQLException {
        @Nullable Object[] values = new Object[columns.size()];
        for (int place = 0; place < values.length; place++) {
            Class<?> type = types.get(place);
            Class<?> stored = type == Instant.class ? Timestamp.class : type.isEnum() ? String.class : type;
            Object value = JdbcUtils.getResultSetValue(row, row.findColumn(columns.get(place)), stored);
            values[place] = value instanceof Timestamp time
                    ? time.toInstant()
                    : DefaultConversionService.getSharedInstance().convert(value, type);
        }
        return BeanUtils.instantiateClass(constructor, values);
    }
}
