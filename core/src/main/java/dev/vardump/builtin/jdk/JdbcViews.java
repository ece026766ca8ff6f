package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.LibraryReflection;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/**
 * Views of JDBC objects. They use only metadata that drivers return without running a statement.
 */
public final class JdbcViews implements Filter {
  private static final ViewImpl CLOSED = ViewImpl.note("closed");

  @Override
  public View view(Object value) {
    try {
      if (value instanceof Connection connection) {
        return connection.isClosed() ? CLOSED : connection(connection);
      } else if (value instanceof Statement statement) {
        return statement.isClosed()
            ? CLOSED
            : ViewImpl.FIELDS.withField("connection", statement.getConnection());
      }
      ResultSet results = (ResultSet) value;
      return results.isClosed() ? CLOSED : results(results.getMetaData());
    } catch (SQLException failed) {
      return ViewImpl.failure(failed);
    }
  }

  private static ViewImpl connection(Connection connection) throws SQLException {
    DatabaseMetaData database = connection.getMetaData();
    return ViewImpl.FIELDS
        .withField("url", database.getURL())
        .withField("product", database.getDatabaseProductName())
        .withField("autoCommit", connection.getAutoCommit());
  }

  private static ViewImpl results(ResultSetMetaData table) throws SQLException {
    List<String> columns = new ArrayList<>();
    for (int i = 1; i <= table.getColumnCount(); i++) {
      columns.add(table.getColumnLabel(i) + " " + table.getColumnTypeName(i));
    }
    return ViewImpl.FIELDS
        .withField("columns", ViewImpl.items(columns))
        .withField("rows", ViewImpl.unread("not read"));
  }

  static ViewImpl withCodes(ViewImpl exception, Throwable thrown) {
    SQLException sql = (SQLException) thrown;
    return exception
        .withField("sqlState", LibraryReflection.attempt(sql::getSQLState))
        .withField("errorCode", LibraryReflection.attempt(sql::getErrorCode));
  }
}
