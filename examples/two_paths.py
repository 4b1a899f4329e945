"""Gives each destination two disjoint paths, and then feeds the nodes that cannot split."""

from typing import Any, Optional

import networkx as nx


def solve(instance: Any) -> Optional[list[tuple[str, str]]]:
    graph, source = instance.graph, instance.source
    design: Any = nx.DiGraph()

    # The farthest come first, as the nearer ones can then share their arcs for nothing.
    distance = nx.shortest_path_length(graph, source, weight="cost")
    for destination in sorted(instance.destinations, key=lambda node: -distance[node]):
        flows: Any = nx.DiGraph()
        for arc, cost in instance.arcs.items():
            weight = 0 if design.has_edge(*arc) else 1 + round(1000 * cost)  # Whole numbers only.
            flows.add_edge(*arc, capacity=1, weight=weight)
        flows.add_node(source, demand=-2)
        flows.add_node(destination, demand=2)
        flow = nx.min_cost_flow(flows)
        design.add_edges_from((tail, head) for tail, head in flows.edges if flow[tail][head])

    def spare_inputs(node: str) -> float:
        if node == source or node in instance.splitters:
            return float("inf")
        return int(design.in_degree(node) - design.out_degree(node))

    # A node that cannot split needs an arc in for each arc out.
    for node in list(design):
        while spare_inputs(node) < 0:
            graph.remove_edges_from(design.edges)
            feeders = [other for other in design if spare_inputs(other) > 0]
            try:
                _, path = nx.multi_source_dijkstra(graph, feeders, node, weight="cost")
            except nx.NetworkXNoPath:
                return None
            nx.add_path(design, path)
    return list(design.edges)
