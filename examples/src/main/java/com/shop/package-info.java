/** The demo: one order, seen in a terminal, in a failing test and in two templates. */
@NullMarked
package com.shop;

import org.jspecify.annotations.NullMarked;
