/** Protocols, their rules, and the streaming judge that turns edges into verdicts. */
@NullMarked
package dev.busbench.rule;

import org.jspecify.annotations.NullMarked;
