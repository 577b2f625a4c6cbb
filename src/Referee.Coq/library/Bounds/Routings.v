(** A connected graph has a routing whose loads are within each forwarding index. *)
From Coq Require Import Lia.
From Referee Require Export Rules.Invariants Bounds.Counts.

Definition reversed (a : Z * Z) := (snd a, fst a).
Notation same_arcs := (pair_eqb Z.eqb Z.eqb).

Lemma path_induction G v (P : list Z -> Z -> list (Z * Z) -> Prop) :
  (forall avoided, P avoided v []) ->
  (forall avoided u w rest, arc G u w = true -> ~ In w avoided ->
     P (u :: avoided) w rest -> P avoided u ((u, w) :: rest)) ->
  forall length avoided u path, In path (paths_avoiding G length avoided u v) -> P avoided u path.
Proof.
  intros stay step length; induction length as [|length IH]; intros avoided u path.
  all: intros [[-> ->]|(_ & shorter & w & rest & [=] & -> & ? & ? & ?)]%in_paths_avoiding; subst; auto.
Qed.

(** A path never returns to a vertex, so it uses an edge at most once. *)
Lemma edge_used_once G x y v : forall length avoided u path, In path (paths_avoiding G length avoided u v) ->
  let uses := count path (same_arcs (x, y)) + count path (same_arcs (y, x)) in
  ~ In u avoided -> uses <= 1 /\ (In x avoided \/ In y avoided -> uses = 0).
Proof.
  refine (path_induction G v _ _ _); [easy|]; intros avoided u w rest uw%arc_ends fresh IH; cbv zeta in *.
  rewrite !count_as_sum, !sum_cons in *; cbn [In] in IH; intros new; destruct IH as [once unused]; [now intuition|].
  destruct (same_arcs (x, y) (u, w)) eqn:forth, (same_arcs (y, x) (u, w)) eqn:back; cbn [Z.b2z].
  all: try apply (by_value _) in forth as [= -> ->]; try apply (by_value _) in back as [= -> ?]; subst; intuition lia.
Qed.

Lemma shortest_path_exists G v : directed G = false -> connected G = true -> is_vertex G v ->
  forall length avoided u, is_vertex G u -> dist G v u <= Z.of_nat length ->
  (forall x, In x avoided -> dist G v u <= dist G v x) ->
  exists path, In path (paths_avoiding G length avoided u v) /\ size path = dist G v u.
Proof.
  intros undirected joined Hv length; induction length as [length IH] using lt_wf_ind; intros avoided u Hu near behind.
  destruct (Z.eq_dec v u) as [<-|apart]; [exists []; rewrite in_paths_avoiding, dist_self; auto|].
  destruct (nearer_neighbour G v u) as (w & uw & nearer); try easy; rewrite arc_reverse in uw by easy.
  destruct (arc_ends _ _ _ uw) as (_ & Hw & _); pose proof (dist_bounds G v w Hv Hw).
  destruct (IH (pred length)) with (avoided := u :: avoided) (u := w) as (rest & Hrest & short); try lia.
  { intros x [<-|?%behind]; lia. }
  exists ((u, w) :: rest); split; [|rewrite size_cons; lia]; apply in_paths_avoiding; right; split; [lia|].
  exists (pred length), w, rest; repeat split; try easy; [|intros ?%behind]; lia.
Qed.

Lemma choices_inhabited {I A} (keys : list I) (options : I -> list A) :
  (forall i, In i keys -> exists x, In x (options i)) -> exists xs, In xs (choices (each keys options)).
Proof.
  setoid_rewrite in_choices; induction keys as [|i keys IH]; intros inhabited; [now exists []; constructor|].
  destruct IH as [xs ?], (inhabited i) as [x ?]; auto with datatypes; now exists (x :: xs); constructor.
Qed.

Lemma routing_exists G shortest :
  directed G = false -> connected G = true -> exists routing, In routing (routings G shortest).
Proof.
  intros undirected joined; apply choices_inhabited; intros [u v] [Hu Hv]%in_vertex_pairs; cbn [fst snd].
  destruct (shortest_path_exists G v undirected joined Hv (Z.to_nat (order G)) [] u) as (path & ? & short); try easy.
  { pose proof (dist_bounds G v u Hv Hu); lia. }
  exists path; apply filter_In; split; [easy|]; rewrite distance_dist, dist_reverse by easy; lia.
Qed.

(** A sum over all the arcs that a routing uses, path by path. *)
Lemma routing_by_pairs G shortest routing : In routing (routings G shortest) ->
  exists route, (forall u v, is_vertex G u -> is_vertex G v -> In (route (u, v)) (paths G shortest u v))
                /\ concat routing = flat_map route (vertex_pairs G).
Proof.
  intros (route & -> & routes)%(choice_function same_arcs []); [|apply pairs_distinct; apply vertices_distinct].
  exists route; split; [|now rewrite flat_map_concat_map]; intros u v Hu Hv; now apply (routes (u, v)), in_vertex_pairs.
Qed.

Lemma edge_load_le_pairs G shortest routing a :
  In routing (routings G shortest) -> edge_load routing a <= order G * order G.
Proof.
  intros (route & routes & E)%routing_by_pairs; destruct a as [x y]; unfold edge_load, arc_load.
  rewrite E, !count_as_sum, !sum_flat_map, <- sum_add; transitivity (sum (vertex_pairs G) (fun _ => 1)).
  - apply sum_le; intros [u v] [Hu Hv]%in_vertex_pairs; rewrite <- !count_as_sum.
    specialize (routes u v Hu Hv); apply filter_In in routes as [path _].
    now apply (edge_used_once G x y) in path as [].
  - unfold vertex_pairs; rewrite sum_pairs, !sum_constant, vertices_size; lia.
Qed.

Lemma arc_load_le_edge_load routing a : arc_load routing a <= edge_load routing a.
Proof. unfold edge_load; assert (0 <= arc_load routing (snd a, fst a)) by apply count_bounds; lia. Qed.

Theorem best_routing G shortest load : directed G = false -> connected G = true ->
  (forall routing a, load routing a <= edge_load routing a) ->
  exists routing, In routing (routings G shortest)
                  /\ forall a, In a (arcs G) -> load routing a <= forwarding_index G shortest load.
Proof.
  intros undirected joined lighter; assert (found : forwarding_index G shortest load <= order G * order G).
  { apply least_le; [nia|]; destruct (routing_exists G shortest undirected joined) as [routing listed].
    apply existsb_exists; exists routing; split; [easy|]; apply forallb_forall; intros a _; apply Z.leb_le.
    rewrite lighter; now apply (edge_load_le_pairs G shortest). }
  apply least_holds, existsb_exists in found as (routing & listed & light); exists routing; split; [easy|].
  intros a Ha; now apply Z.leb_le, (proj1 (forallb_forall _ _) light).
Qed.
