package org.trapeze.problem;

/**
 * A route, by its row and column in the problem's table. Both count from 0.
 *
 * <p>In a network, goods may leave and reach any place, so the table is larger. Its rows go on
 * after the sources with the depots and then the destinations. Its columns go on after the
 * destinations with the depots and then the sources. Every method that takes a source and a
 * destination takes these rows and columns.
 *
 * @param source the row of the place that it leaves, which {@link Problem#sourceName} names
 * @param destination the column of the place that it reaches, which {@link Problem#destinationName}
 *     names
 */
public record Route(int source, int destination) {}
