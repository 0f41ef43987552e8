package org.tsutae.server.dictionary;

import org.tsutae.server.audit.Action;

enum DictionaryAction implements Action {
    DICTIONARY_READ,
    DICTIONARY_CHANGED,
    DICTIONARY_DRAFTED,
    DICTIONARY_DRAFT_DISCARDED,
    DICTIONARY_EXPORTED,
    DICTIONARY_SENT,
    DICTIONARY_ERASED
}
