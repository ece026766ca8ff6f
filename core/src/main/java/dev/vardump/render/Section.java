package dev.vardump.render;

import dev.vardump.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some roots of a tree, shown together under a title if there is one. */
public record Section(@Nullable String title, List<Tree.Root> roots) {}
