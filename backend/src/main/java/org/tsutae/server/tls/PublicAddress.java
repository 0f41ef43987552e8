package org.tsutae.server.tls;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.tsutae.protocol.Sha256;

/**
 * Where people and homes reach this server.
 *
 * @param key the fingerprint that homes pin; absent when the system's roots vouch for the certificate
 */
public record PublicAddress(URI url, @Nullable Sha256 key) {}
