package dev.vardump.junit.record;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A method that has been rewritten. Its instructions go by their indexes before that.
 *
 * @param classFile as it was before, to read a failed statement from; null if no values are kept
 * @param lines the line of each instruction
 * @param throwers which instructions are a {@code throw}
 * @param keepsLastCall whether it is a lambda that is expected to throw
 * @param mindsGarbage whether it deals in weak references, so that nothing may be held for it
 */
@SuppressWarnings("ArrayRecordComponent") // It is handed on, and never compared.
public record RewrittenMethod(
    String className,
    String name,
    String descriptor,
    @Nullable String file,
    byte @Nullable [] classFile,
    int[] lines,
    BitSet throwers,
    boolean keepsLastCall,
    boolean mindsGarbage) {}
