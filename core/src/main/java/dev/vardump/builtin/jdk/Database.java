package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.Shape;
import dev.vardump.reflect.ByName;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** JDBC objects, from the metadata that drivers answer without running a statement. */
public final class Database implements Filter {
  private static final Shape CLOSED = Shape.note("closed");

  @Override
  public View view(Object value) {
    try {
      if (value instanceof Connection connection) {
        return connection.isClosed() ? CLOSED : connection(connection);
      } else if (value instanceof Statement statement) {
        return statement.isClosed()
            ? CLOSED
            : Shape.FIELDS.withField("connection", statement.getConnection());
      }
      ResultSet results = (ResultSet) value;
      return results.isClosed() ? CLOSED : results(results.getMetaData());
    } catch (SQLException failed) {
      return Shape.failure(failed);
    }
  }

  private static Shape connection(Connection connection) throws SQLException {
    DatabaseMetaData database = connection.getMetaData();
    return Shape.FIELDS
        .withField("url", database.getURL())
        .withField("product", database.getDatabaseProductName())
        .withField("autoCommit", connection.getAutoCommit());
  }

  private static Shape results(ResultSetMetaData table) throws SQLException {
    List<String> columns = new ArrayList<>();
    for (int i = 1; i <= table.getColumnCount(); i++) {
      columns.add(table.getColumnLabel(i) + " " + table.getColumnTypeName(i));
    }
    return Shape.FIELDS
        .withField("columns", Shape.items(columns))
        .withField("rows", Shape.unread("not read"));
  }

  static Shape withCodes(Shape exception, Throwable thrown) {
    SQLException sql = (SQLException) thrown;
    return exception
        .withField("sqlState", ByName.attempt(sql::getSQLState))
        .withField("errorCode", ByName.attempt(sql::getErrorCode));
  }
}
