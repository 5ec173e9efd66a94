package org.trapeze.problem;

/**
 * An amount sent along one route. {@link Route} says how the places of a network are counted.
 *
 * @param source the source, counted from 0
 * @param destination the destination, counted from 0
 * @param amount how much is sent
 */
public record Shipment(int source, int destination, double amount) {}
