package org.tsutae.server.dictionary;

import org.tsutae.wordfile.ListedWord;

/** A word with the id of its row. Editing it gives it another id, so a form that is out of date finds nothing. */
record StoredWord(long id, ListedWord listed) {}
