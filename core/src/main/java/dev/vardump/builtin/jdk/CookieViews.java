package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.FieldInfo;
import dev.vardump.filter.shape.FieldValue;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.secret.Secrecy;
import dev.vardump.type.TypeName;
import java.net.HttpCookie;
import java.net.PasswordAuthentication;

/** Views of {@code HttpCookie} and {@code PasswordAuthentication}, with their secrets masked. */
public final class CookieViews implements Filter {
  private static final FieldInfo VALUE =
      new FieldInfo("value", "value", TypeName.of(HttpCookie.class), Secrecy.ALL, false, false);

  @Override
  public View view(Object value) {
    if (value instanceof PasswordAuthentication login) {
      return ViewImpl.FIELDS
          .withField("userName", login.getUserName())
          .withField("password", login.getPassword())
          .complete();
    }
    HttpCookie cookie = (HttpCookie) value;
    return ViewImpl.FIELDS
        .withField("name", cookie.getName())
        .with(new FieldValue(VALUE, cookie.getValue()))
        .withOptionalField("domain", cookie.getDomain())
        .withOptionalField("path", cookie.getPath())
        .withField("maxAge", cookie.getMaxAge())
        .withField("secure", cookie.getSecure())
        .withField("httpOnly", cookie.isHttpOnly())
        .withOptionalField("comment", cookie.getComment())
        .completeWith(
            () ->
                ViewImpl.FIELDS
                    .withField("version", cookie.getVersion())
                    .withField("discard", cookie.getDiscard())
                    .withField("portlist", cookie.getPortlist())
                    .withField("commentURL", cookie.getCommentURL()));
  }
}
