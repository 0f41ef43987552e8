package org.tsutae.server.account;

import org.tsutae.server.audit.Action;

/** What is done to accounts, and by way of signing in. */
enum AccountAction implements Action {
    INVITATION_ISSUED,
    INVITATION_REVOKED,
    ACCOUNT_CREATED,
    ACCOUNT_SCOPE_CHANGED,
    ACCOUNT_DISABLED,
    ACCOUNT_ENABLED,
    ACCOUNT_FORGOTTEN,
    RESET_LINK_ISSUED,
    PASSWORD_RESET,
    PASSWORD_CHANGED,
    SECOND_FACTOR_SET,
    SECOND_FACTOR_REMOVED,
    RECOVERY_CODES_REPLACED,
    RECOVERY_CODE_USED,
    SECOND_FACTOR_ASKED,
    SIGNED_IN,
    SIGN_IN_FAILED,
    SIGNED_OUT,
    API_TOKEN_MADE,
    API_TOKEN_REVOKED
}
