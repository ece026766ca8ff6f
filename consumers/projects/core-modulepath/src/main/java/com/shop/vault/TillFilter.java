package com.shop.vault;

import dev.vardump.filter.Filter;
import dev.vardump.filter.View;

public class TillFilter implements Filter {
  @Override
  public View view(Object value) {
    return value instanceof Till till ? View.text(till.cash + " in cash") : null;
  }
}
