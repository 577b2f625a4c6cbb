(** The bounds of the checker [weighted_load], and the lower ones of [routing]. The paths weigh at least the sum of the
    potentials, so some arc carries the weighted average of the loads, and some edge twice that. *)
From Coq Require Import Lia.
From Referee Require Export Bounds.Routings Bounds.Translations.

Lemma sum_by_loads G (used : list (Z * Z)) weight : incl used (arcs G) ->
  sum used weight = sum (arcs G) (fun a => weight a * count used (same_arcs a)).
Proof.
  intros among; transitivity (sum used (fun b => sum (arcs G) (fun a => weight a * Z.b2z (same_arcs a b)))).
  - apply sum_ext_in; intros b Hb; rewrite (sum_single (arcs G) _ b); auto using arcs_distinct.
    + unfold pair_eqb; rewrite !Z.eqb_refl; apply eq_sym, Z.mul_1_r.
    + intros a _ other; destruct (same_arcs a b) eqn:E; [now apply (by_value _) in E | apply Z.mul_0_r].
  - rewrite sum_swap; apply sum_ext; intros a; now rewrite sum_scale, count_as_sum.
Qed.

Lemma sum_reversed G f : directed G = false -> sum (arcs G) (fun a => f (reversed a)) = sum (arcs G) f.
Proof.
  intros undirected; unfold arcs; rewrite !sum_those, !sum_pairs, sum_swap.
  apply sum_ext; intros u; apply sum_ext; intros v; cbn [fst snd]; now rewrite arc_reverse.
Qed.

(** * In any graph, with a weight for each arc and a potential for each source and vertex *)

Section Weights.
  Context (G : graph) (shortest : bool) (weight : Z * Z -> Z) (potential : Z -> Z -> Z).
  Context (undirected : directed G = false) (joined : connected G = true).
  Context (not_negative : forall a, In a (arcs G) -> 0 <= weight a).
  Context (from_zero : forall s, is_vertex G s -> potential s s = 0).
  Context (climbs : forall s u v, is_vertex G s -> arc G u v = true -> (shortest = true -> dist G s u < dist G s v) ->
                                  potential s v <= potential s u + weight (u, v)).

  Let total := sum (vertex_pairs G) (fun p => potential (fst p) (snd p)).

  Lemma path_climbs s v : is_vertex G s ->
    forall length avoided u path, In path (paths_avoiding G length avoided u v) ->
    dist G s v <= dist G s u + size path
    /\ ((shortest = true -> dist G s v = dist G s u + size path) -> potential s v <= potential s u + sum path weight).
  Proof.
    intros Hs; refine (path_induction G v _ _ _); [intros _; rewrite sum_nil; change (size []) with 0; lia|].
    intros _ u w rest uw _ IH; rewrite size_cons, sum_cons.
    generalize (dist_arc G s u w Hs uw), (climbs s u w Hs uw); destruct shortest; intuition lia.
  Qed.

  Lemma path_weight u v path : is_vertex G u -> is_vertex G v -> In path (paths G shortest u v) ->
    potential u v <= sum path weight.
  Proof.
    intros Hu Hv [climb%(path_climbs u v Hu) short]%filter_In.
    rewrite distance_dist in short by easy; rewrite dist_self, from_zero in climb by easy.
    apply climb; intros ->; apply Z.eqb_eq in short; lia.
  Qed.

  Lemma routing_weight routing : In routing (routings G shortest) ->
    total <= sum (arcs G) (fun a => weight a * arc_load routing a).
  Proof.
    intros (route & routes & E)%routing_by_pairs; unfold arc_load; rewrite <- sum_by_loads; rewrite E.
    - rewrite sum_flat_map; apply sum_le; intros [u v] [Hu Hv]%in_vertex_pairs; apply path_weight; auto.
    - intros a ([u v] & [Hu Hv]%in_vertex_pairs & used)%in_flat_map.
      specialize (routes u v Hu Hv); apply filter_In in routes as [among%path_arcs _]; auto.
  Qed.

  Lemma weighted_average load most : (forall a, In a (arcs G) -> load a <= most) ->
    sum (arcs G) (fun a => weight a * load a) <= most * sum (arcs G) weight.
  Proof.
    intros light; rewrite <- sum_scale; apply sum_le; intros a Ha; generalize (light a Ha), (not_negative a Ha); nia.
  Qed.

  Theorem arc_weights : total <= forwarding_index G shortest arc_load * sum (arcs G) weight.
  Proof.
    destruct (best_routing G shortest arc_load undirected joined arc_load_le_edge_load) as (routing & listed & light).
    rewrite (routing_weight routing listed); now apply weighted_average.
  Qed.

  Theorem edge_weights : (forall a, In a (arcs G) -> weight (reversed a) = weight a) ->
    2 * total <= forwarding_index G shortest edge_load * sum (arcs G) weight.
  Proof.
    intros symmetric.
    destruct (best_routing G shortest edge_load) as (routing & heavy%routing_weight & light); try easy.
    rewrite <- (weighted_average _ _ light); set (carried a := weight a * arc_load routing a) in heavy.
    rewrite (sum_ext_in _ _ (fun a => carried a + carried (reversed a))), sum_add.
    - rewrite (sum_reversed G carried) by easy; lia.
    - intros a Ha; unfold carried; rewrite symmetric by easy; apply Z.mul_add_distr_l.
  Qed.
End Weights.

(** * In a Cayley graph, with a weight for each step and a potential for each vertex *)

Section Cayley.
  Context (A : abelian) (jumps : list Z).
  Local Notation G := (Described A false jumps).
  Context (joined : connected G = true).

  (** What the checker tests. With [minimal], only the arcs that lead away from vertex 0 are tested. *)
  Record is_weighting (minimal : bool) (weight potential : Z -> Z) : Prop := {
    weighting_start : potential 0 = 0;
    weighting_not_negative : forall s, In s (around G 0) -> 0 <= weight s;
    weighting_opposite : forall s, In s (around G 0) -> weight (difference A 0 s) = weight s;
    weighting_climbs : forall v s, element A v -> In s (around G 0) ->
      (minimal = true -> dist G 0 v < dist G 0 (group_add A v s)) ->
      potential (group_add A v s) <= potential v + weight s;
  }.

  Lemma weighted_loads shortest weight potential : is_weighting shortest weight potential ->
    sum (vertices G) potential <= sum (around G 0) weight * forwarding_index G shortest arc_load
    /\ 2 * sum (vertices G) potential <= sum (around G 0) weight * forwarding_index G shortest edge_load.
  Proof.
    intros [start not_negative opposite climbs].
    pose (on_arc a := weight (difference A (snd a) (fst a))); pose (from s v := potential (difference A v s)).
    assert (positive : forall a, In a (arcs G) -> 0 <= on_arc a) by now intros [u v] ?%in_arcs%arc_step%not_negative.
    assert (zero : forall s, is_vertex G s -> from s s = 0) by (intros s Hs; unfold from; now rewrite difference_self).
    assert (climb : forall s u v, element A s -> arc G u v = true -> (shortest = true -> dist G s u < dist G s v) ->
                                  from s v <= from s u + on_arc (u, v)).
    { intros s u v Hs uv; destruct (arc_elements _ _ _ _ _ uv) as [Hu Hv].
      rewrite <- (dist_from_zero _ _ _ s u), <- (dist_from_zero _ _ _ s v) by easy; unfold from.
      replace (difference A v s) with (group_add A (difference A u s) (difference A v u)) by group_law A.
      apply climbs; [easy | now apply arc_step]. }
    assert (symmetric : forall a, In a (arcs G) -> on_arc (reversed a) = on_arc a).
    { intros [u v] uv%in_arcs; destruct (arc_elements _ _ _ _ _ uv); unfold on_arc; cbn [reversed fst snd].
      rewrite <- (opposite _ (arc_step _ _ _ _ _ uv)); f_equal; group_law A. }
    generalize (arc_weights G shortest on_arc from eq_refl joined positive zero climb).
    generalize (edge_weights G shortest on_arc from eq_refl joined positive zero climb symmetric).
    unfold on_arc, from, vertex_pairs; rewrite sum_of_steps, sum_of_differences; intros edges arcs.
    split; apply (Z.mul_le_mono_pos_l _ _ _ (order_positive G)); lia.
  Qed.

  Lemma rounded_loads shortest weight potential total :
    is_weighting shortest weight potential -> sum (around G 0) weight <= total ->
    rounded_up (sum (vertices G) potential) total <= forwarding_index G shortest arc_load
    /\ rounded_up (2 * sum (vertices G) potential) total <= forwarding_index G shortest edge_load.
  Proof.
    intros checked heavier; destruct (weighted_loads _ _ _ checked) as [arcs edges].
    assert (natural : forall load, 0 <= forwarding_index G shortest load) by (intros; apply least_bounds; nia).
    pose proof (sum_le _ _ _ (weighting_not_negative _ _ _ checked)) as weighs; rewrite sum_constant in weighs.
    pose proof (natural arc_load); pose proof (natural edge_load); split; apply rounded_up_le; nia.
  Qed.

  Lemma weighting_minimal minimal weight potential :
    is_weighting minimal weight potential -> is_weighting true weight potential.
  Proof. intros []; constructor; auto. Qed.

  Theorem weighted_load_bound weight potential : is_weighting false weight potential ->
    rounded_up (sum (vertices G) potential) (sum (around G 0) weight) <= arc_forwarding_index G
    /\ rounded_up (2 * sum (vertices G) potential) (sum (around G 0) weight) <= edge_forwarding_index G.
  Proof. intros checked; now apply (rounded_loads false weight). Qed.

  Theorem minimal_weighted_load_bound minimal weight potential : is_weighting minimal weight potential ->
    rounded_up (sum (vertices G) potential) (sum (around G 0) weight) <= minimal_arc_forwarding_index G
    /\ rounded_up (2 * sum (vertices G) potential) (sum (around G 0) weight) <= minimal_edge_forwarding_index G.
  Proof. intros checked%weighting_minimal; now apply (rounded_loads true weight). Qed.

  (** With every weight 1, the distances are potentials. This bounds all four indices. *)
  Theorem average_load_bound shortest :
    rounded_up (sum (vertices G) (dist G 0)) (Z.max 1 (degree G)) <= forwarding_index G shortest arc_load
    /\ rounded_up (2 * sum (vertices G) (dist G 0)) (Z.max 1 (degree G)) <= forwarding_index G shortest edge_load.
  Proof.
    apply (rounded_loads shortest (fun _ => 1)); [|rewrite sum_constant; unfold degree; lia].
    constructor; try easy; [apply dist_self, zero_is_vertex|]; intros v s Hv step%in_around _.
    destruct (arc_elements _ _ _ _ _ step); apply dist_arc; [apply zero_is_vertex|].
    now rewrite arc_from_zero, difference_of_add.
  Qed.
End Cayley.
