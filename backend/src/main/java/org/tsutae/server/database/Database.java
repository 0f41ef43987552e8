package org.tsutae.server.database;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Where a PostgreSQL database is, and how to sign in to it. */
public record Database(
        String jdbcUrl, @Nullable String user, @Nullable String password) {

    /** Connects at once, and refuses a database that could lose what it acknowledged. */
    public HikariDataSource connect() throws IOException {
        // The driver would log a URL that it cannot parse, and the URL may hold a password.
        Logger driverLog = Logger.getLogger("org.postgresql");
        driverLog.setLevel(Level.OFF);
        Driver driver;
        try {
            driver = DriverManager.getDriver(jdbcUrl);
        } catch (SQLException e) {
            throw new IOException("the JDBC URL must look like jdbc:postgresql://host:5432/database?user=name", e);
        }
        try (Connection connection = driver.connect(jdbcUrl, properties())) {
            requireFit(Objects.requireNonNull(connection));
        } catch (SQLException e) {
            throw new IOException("cannot use the database: " + e.getMessage(), e);
        }
        HikariDataSource pool = new HikariDataSource();
        pool.setDriverClassName(driver.getClass().getName());
        pool.setJdbcUrl(jdbcUrl);
        pool.setDataSourceProperties(properties());
        pool.setMinimumIdle(2);
        pool.setConnectionTimeout(10_000);
        return pool;
    }

    /** Leaves out the password, and the URL that may hold one. */
    @Override
    public String toString() {
        return "Database";
    }

    private Properties properties() {
        Properties properties = new Properties();
        if (user != null) {
            properties.setProperty("user", user);
        }
        if (password != null) {
            properties.setProperty("password", password);
        }
        properties.setProperty("connectTimeout", "10");
        properties.setProperty("loginTimeout", "20");
        // The detail of an error quotes the row, and so would put patients' data in logs.
        properties.setProperty("logServerErrorDetail", "false");
        return properties;
    }

    private static void requireFit(Connection connection) throws SQLException {
        for (String name : List.of("fsync", "synchronous_commit")) {
            if (setting(connection, name).equals("off")) {
                throw new SQLException(name + " is off, so a power cut could lose sessions; turn it on");
            }
        }
        if (!setting(connection, "server_encoding").equals("UTF8")) {
            throw new SQLException("its encoding must be UTF8");
        }
    }

    private static String setting(Connection connection, String name) throws SQLException {
        try (PreparedStatement query = connection.prepareStatement("select current_setting(?)")) {
            query.setString(1, name);
            try (ResultSet row = query.executeQuery()) {
                row.next();
                return row.getString(1);
            }
        }
    }
}
