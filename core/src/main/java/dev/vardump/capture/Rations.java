package dev.vardump.capture;

import dev.vardump.tree.Node;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Shares out what is left of the budget when one level asks for more. Each branch has its parent's
 * claim divided among its siblings, so a huge first field cannot starve the second.
 */
final class Rations {
  /** Fewer items than this say too little about a container to be worth showing. */
  private static final int FEWEST_ITEMS = 3;

  private Rations() {}

  private record Claim(Draft draft, int demand) {}

  static void share(List<Draft> level, int[] demands, int left) {
    List<Claim> claims = new ArrayList<>();
    double weights = 0;
    for (int i = 0; i < demands.length; i++) {
      if (demands[i] > 0) {
        claims.add(new Claim(level.get(i), demands[i]));
        weights += level.get(i).weight;
      }
    }
    // Modest claims go first, so what they do not need passes to the others.
    claims.sort(Comparator.comparingDouble(claim -> claim.demand / claim.draft.weight));
    // A quarter is kept for the levels below, where the modest branches go on.
    int pool = claims.size() > 1 ? left - left / 4 : left;
    for (Claim claim : claims) {
      Draft draft = claim.draft;
      double fair = weights > draft.weight ? pool * (draft.weight / weights) : pool;
      int least = draft.kind == Node.Branch.Kind.OBJECT ? claim.demand : FEWEST_ITEMS;
      draft.ration =
          Math.min(Math.min(claim.demand, pool), Math.max(least, (int) Math.round(fair)));
      pool -= draft.ration;
      weights -= draft.weight;
    }
  }
}
