package org.ontoevolve.internal.rest;

import java.net.InetAddress;
import java.util.List;
import java.util.function.Consumer;
import org.ontoevolve.internal.store.StoreLocation;

/**
 * How a server is to run.
 *
 * @param port the port, or 0 for any free one
 * @param otherHosts names besides the loopback ones that a request's Host may have
 * @param log takes a line for each commit and each fault
 */
public record ServerSettings(
    InetAddress address,
    int port,
    StoreLocation store,
    BearerTokens tokens,
    List<String> otherHosts,
    ServerLimits limits,
    Consumer<String> log) {}
