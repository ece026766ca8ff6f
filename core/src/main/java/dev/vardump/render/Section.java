package dev.vardump.render;

import dev.vardump.tree.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group of a tree's roots, with an optional title. */
public record Section(@Nullable String title, List<Tree.Root> roots) {}
