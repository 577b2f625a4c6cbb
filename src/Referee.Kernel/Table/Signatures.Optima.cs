namespace Referee.Kernel;

// Optima, which only facts can fix, and schemes.
internal static partial class Signatures
{
    private static Signature[] Optima =>
        [
            Row(Word.BroadcastTime, "broadcast_time", [Graph], Integer).Where(CarriesTraffic),
            Row(Word.GossipTime, "gossip_time", [Graph], Integer).Where(CarriesTraffic),
            Row(Word.EdgeForwardingIndex, "edge_forwarding_index", [Graph], Integer).Where(CarriesTraffic),
            Row(Word.ArcForwardingIndex, "arc_forwarding_index", [Graph], Integer).Where(CarriesTraffic),
            Row(Word.MinimalEdgeForwardingIndex, "minimal_edge_forwarding_index", [Graph], Integer)
                .Where(CarriesTraffic),
            Row(Word.MinimalArcForwardingIndex, "minimal_arc_forwarding_index", [Graph], Integer).Where(CarriesTraffic),
            Row(Word.ChromaticNumber, "chromatic_number", [Graph], Integer).Where(HasOptima),
            Row(Word.IndependenceNumber, "independence_number", [Graph], Integer).Where(HasOptima),
            Row(Word.BroadcastFits, "broadcast_fits", [Graph, ListOf(Triple)], Truth).Opaque(),
            Row(Word.IsBroadcast, "is_broadcast", [Graph, ListOf(Triple)], Truth).Opaque(),
            Row(Word.RoutingOfPaths, "routing", [Graph, ListOf(ListOf(Integer))], Routing).Opaque(),
            Row(Word.TreeRouting, "tree_routing", [Graph, ListOf(Integer)], Routing).Opaque(),
            Row(Word.IsRouting, "is_routing", [Routing], Truth).Opaque(),
            Row(Word.IsShortest, "is_shortest", [Routing], Truth).Opaque(),
            Row(Word.EdgeLoadRange, "edge_load_range", [Routing], Pair).Opaque(),
            Row(Word.ArcLoadRange, "arc_load_range", [Routing], Pair).Opaque(),
            Row(Word.Route, "route", [Routing, Vertex, OtherVertex], ListOf(Integer)).Opaque(),
            Row(Word.IsGossip, "is_gossip", [Graph, ListOf(TupleOf(Integer, Integer, Integer, Integer))], Truth)
                .Opaque(),
            Row(Word.IsTranslatedGossip, "is_translated_gossip", [Graph, ListOf(Triple)], Truth).Opaque(),
            Row(Word.ArcsByTime, "arcs_by_time", [ListOf(Triple)], ListOf(ListOf(Pair))).Opaque(),
        ];

    private static Term HasOptima(Term graph) => And(Apply(Word.Described, graph), IsUndirected(graph));

    private static Term CarriesTraffic(Term graph) => And(HasOptima(graph), IsConnected(graph));
}
