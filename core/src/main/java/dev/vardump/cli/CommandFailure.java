package dev.vardump.cli;

/** Ends a command with a message that names the cause and the fix. */
final class CommandFailure extends Exception {
  private static final long serialVersionUID = 1;

  final int exitCode;

  private CommandFailure(String message, int exitCode) {
    super(message);
    this.exitCode = exitCode;
  }

  static CommandFailure ofInput(String message) {
    return new CommandFailure(message, 1);
  }

  static CommandFailure ofUsage(String message) {
    return new CommandFailure(message, 2);
  }
}
