package dev.vardump.junit.record;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A method that has been given statement probes. Instructions are identified by their indexes
 * before rewriting.
 *
 * @param classFile the original class file, to read a failed statement from; null if no values are
 *     kept
 * @param lines the line of each instruction
 * @param throwInstructions which instructions are a {@code throw}
 * @param keepsLastCall whether it is a lambda that is expected to throw
 * @param usesWeakReferences whether it works with weak references, so that nothing may be kept
 *     alive for it
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
public record RewrittenMethod(
    String className,
    String name,
    String descriptor,
    @Nullable String file,
    byte @Nullable [] classFile,
    int[] lines,
    BitSet throwInstructions,
    boolean keepsLastCall,
    boolean usesWeakReferences) {}
