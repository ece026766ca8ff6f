package dev.vardump.cli;

/** Ends a command with a message that names the cause and the fix. */
final class Failure extends Exception {
  private static final long serialVersionUID = 1;

  final int exitCode;

  private Failure(String message, int exitCode) {
    super(message);
    this.exitCode = exitCode;
  }

  static Failure ofInput(String message) {
    return new Failure(message, 1);
  }

  static Failure ofUsage(String message) {
    return new Failure(message, 2);
  }
}
