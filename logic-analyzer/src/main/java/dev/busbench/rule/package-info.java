/** Protocols, their rules, and the streaming judge that turns edges into verdicts. */
@API(status = API.Status.STABLE)
@NullMarked
package dev.busbench.rule;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
