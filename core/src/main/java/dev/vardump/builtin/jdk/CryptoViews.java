package dev.vardump.builtin.jdk;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;
import dev.vardump.filter.shape.ViewImpl;
import dev.vardump.reflect.LibraryReflection;
import dev.vardump.type.JdkClasses;
import java.security.KeyPair;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.cert.X509Certificate;
import java.util.HexFormat;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

/** Views of digests, checksums, certificates and public keys. Private keys never reach a filter. */
public final class CryptoViews implements Filter {
  @Override
  public @Nullable View view(Object value) {
    if (!JdkClasses.owns(value.getClass())) {
      return null;
    } else if (value instanceof MessageDigest digest) {
      return ViewImpl.FIELDS
          .withField("algorithm", digest.getAlgorithm())
          .withField("soFar", currentHash(digest))
          .complete();
    } else if (value instanceof Checksum checksum) {
      return ViewImpl.text(HexFormat.of().toHexDigits((int) checksum.getValue())).complete();
    } else if (value instanceof KeyPair pair) {
      return ViewImpl.FIELDS
          .withField("publicKey", pair.getPublic())
          .withField("privateKey", pair.getPrivate())
          .complete();
    } else if (value instanceof X509Certificate certificate) {
      return ViewImpl.FIELDS
          .withField("subject", certificate.getSubjectX500Principal().getName())
          .withField("issuer", certificate.getIssuerX500Principal().getName())
          .withField("notBefore", certificate.getNotBefore())
          .withField("notAfter", certificate.getNotAfter())
          .completeWith(
              () ->
                  ViewImpl.FIELDS.withField(
                      "encoded", LibraryReflection.attempt(certificate::getEncoded)));
    }
    PublicKey key = (PublicKey) value;
    return ViewImpl.FIELDS
        .withField("algorithm", key.getAlgorithm())
        .withField("encoded", key.getEncoded())
        .withType(PublicKey.class)
        .complete();
  }

  /** Finishing a digest resets it, so a clone is finished instead. */
  private static ViewImpl currentHash(MessageDigest digest) {
    try {
      return ViewImpl.text(HexFormat.of().formatHex(((MessageDigest) digest.clone()).digest()));
    } catch (CloneNotSupportedException cannot) {
      return ViewImpl.unread("not read");
    }
  }
}
