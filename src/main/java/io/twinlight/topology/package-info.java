/**
 * Networks from files and generators. {@link io.twinlight.topology.TopologyLoader} is the way in: a
 * reader for each format notes down what a file says, and one shared step chooses the costs and
 * merges the records into links.
 */
@NullMarked
package io.twinlight.topology;

import org.jspecify.annotations.NullMarked;
