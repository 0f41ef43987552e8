/** The agent's command line. Commands parse, call a library and print. */
@NullMarked
package org.tsutae.agent.commands;

import org.jspecify.annotations.NullMarked;
