package dev.vardump.builtin;

import static dev.vardump.builtin.Samples.PAGE;
import static dev.vardump.builtin.Samples.each;
import static dev.vardump.builtin.Samples.nested;
import static dev.vardump.builtin.Samples.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vardump.Docs;
import dev.vardump.Dumper;
import dev.vardump.filter.View;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.support.JpaRepositoryFactory;

class HibernateTest {
  @Entity(name = "Author")
  public static class Author {
    @Id long id = 7;
    String name = "Mansfield";

    @OneToMany(mappedBy = "author")
    List<Book> books = new ArrayList<>();

    @ElementCollection Set<String> genres = new HashSet<>(Set.of("story", "poem"));

    public String name() {
      return name;
    }
  }

  @Entity(name = "Book")
  public static class Book {
    @Id long id = 1;
    String title = "Bliss";

    @ManyToOne(fetch = FetchType.LAZY)
    Author author;
  }

  private static final List<String> SQL = new ArrayList<>();
  private static final Logger LOG = Logger.getLogger("org.hibernate");
  private static SessionFactory database;

  @BeforeAll
  static void fillTheDatabase() {
    LOG.setLevel(Level.SEVERE);
    database =
        new Configuration()
            .addAnnotatedClass(Author.class)
            .addAnnotatedClass(Book.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:books")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .setProperty("hibernate.jpa.compliance.proxy", "true")
            .setProperty("jakarta.persistence.validation.mode", "none")
            .setStatementInspector(
                sql -> {
                  SQL.add(sql);
                  return sql;
                })
            .buildSessionFactory();
    database.inTransaction(
        session -> {
          Book book = new Book();
          book.author = new Author();
          session.persist(book.author);
          session.persist(book);
        });
  }

  @AfterAll
  static void close() {
    database.close();
  }

  @Test
  void whatIsNotLoadedStaysSoWhetherTheSessionIsOpenOrClosed() {
    Book book;
    String whileOpen;
    try (Session session = database.openSession()) {
      book = session.find(Book.class, 1L);
      SQL.clear();
      whileOpen =
          Dumper.defaults().withFilter(Author.class, author -> View.text(author.name())).text(book);
      assertThat(nested(session)).isEqualTo("SessionImpl <not expanded>");
      assertThat(text(org.apache.commons.lang3.tuple.Pair.of(1, book.author)))
          .isEqualTo("ImmutablePair { left: 1, right: Author { <not loaded>, id: 7L } }");
    }
    Docs.shows(PAGE, "hibernate-lazy", whileOpen);
    assertThat(text(book)).isEqualTo(whileOpen);
    assertThat(SQL).isEmpty();
  }

  interface Books extends JpaRepository<Book, Long> {}

  @Test
  void aSpringDataRepositoryIsTheUsersInterface() {
    try (Session session = database.openSession()) {
      JpaRepositoryFactory factory = new JpaRepositoryFactory(session);
      factory.setBeanClassLoader(Books.class.getClassLoader());
      Books books = factory.getRepository(Books.class);
      SQL.clear();
      Docs.shows(Samples.LIBRARIES, "repository", text(books));
      assertThat(SQL).isEmpty();
    }
  }

  @Test
  void aLoadedProxyIsTheEntity() {
    try (Session session = database.openSession()) {
      Book book = session.find(Book.class, 1L);
      Author author = (Author) Hibernate.unproxy(book.author);
      SQL.clear();
      assertThat(
              each(
                  author.books,
                  Collections.unmodifiableList(author.books),
                  Collections.synchronizedSet(author.genres)))
          .isEqualTo("List <not loaded>\nList <not loaded>\nSet <not loaded>");
      assertThat(SQL).isEmpty();
      Hibernate.initialize(author.books);
      Hibernate.initialize(author.genres);
      SQL.clear();
      Docs.shows(PAGE, "hibernate-loaded", text(book));
      assertThat(SQL).isEmpty();
    }
  }
}
