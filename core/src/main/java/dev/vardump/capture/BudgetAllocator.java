package dev.vardump.capture;

import dev.vardump.filter.shape.Elements;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Divides the remaining budget among the branches of a level that needs more than is left. Siblings
 * split their parent's weight equally, so a huge first field cannot starve the second.
 */
final class BudgetAllocator {
  /** Fewer items than this say too little about a container to be worth showing. */
  private static final int MIN_ITEMS = 3;

  private BudgetAllocator() {}

  static void share(List<PendingBranch> level, int left) {
    List<PendingBranch> claims = new ArrayList<>(level);
    claims.removeIf(pending -> pending.demand == 0);
    double weights = claims.stream().mapToDouble(pending -> pending.weight()).sum();
    // Small demands go first, so the share that they do not need passes to the others.
    claims.sort(Comparator.comparingDouble(pending -> pending.demand / pending.weight()));
    // A quarter is kept for the next levels, where the small branches continue.
    int pool = claims.size() > 1 ? left - left / 4 : left;
    for (PendingBranch pending : claims) {
      double fair = weights > pending.weight() ? pool * (pending.weight() / weights) : pool;
      int least = pending.view.body() instanceof Elements ? MIN_ITEMS : pending.demand;
      pending.quota =
          Math.min(Math.min(pending.demand, pool), Math.max(least, (int) Math.round(fair)));
      pool -= pending.quota;
      weights -= pending.weight();
    }
  }
}
