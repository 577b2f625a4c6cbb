(** The bound of the checker [broadcast_openings]. Two steps inform at most four vertices, and with t steps left each of
    them can inform only one vertex that is at distance t or more from all four. *)
From Coq Require Import Lia.
From Referee Require Export Bounds.Broadcasts Bounds.Translations.

Definition is_far G (informed : list Z) (t v : Z) := all informed (fun u => t <=? dist G u v).

Lemma far_iff G informed t v : is_far G informed t v = true <-> forall u, In u informed -> t <= dist G u v.
Proof. unfold is_far, all; rewrite forallb_forall; now setoid_rewrite Z.leb_le. Qed.

Section Chains.
  Context G steps time caller (scheme : broadcast G steps time caller).

  (** The list holds every vertex that is informed in the opening steps, and perhaps others. *)
  Context (opening : Z) (informed : list Z) (started : 0 <= opening) (among : incl informed (vertices G)).
  Context (complete : forall v, is_vertex G v -> time v <= opening -> In v informed).

  Lemma far_from_caller t v :
    is_called G v -> is_far G informed (t + 1) v = true -> is_far G informed t (caller v) = true.
  Proof.
    rewrite !far_iff; intros (call & _)%(broadcast_caller _ _ _ _ v scheme) far u Hu; specialize (far u Hu).
    apply among, in_vertices in Hu; pose proof (dist_arc G u _ _ Hu call); lia.
  Qed.

  Lemma far_is_late t : 0 <= t -> forall v, is_vertex G v -> is_far G informed (t + 1) v = true -> opening + t < time v.
  Proof.
    assert (after : forall s v, 0 <= s -> is_vertex G v -> is_far G informed (s + 1) v = true -> opening < time v).
    { intros s v Hs Hv far; apply Z.nle_gt; intros Hin%complete; [|easy].
      rewrite far_iff in far; apply far in Hin; rewrite dist_self in Hin; lia. }
    revert t; refine (natlike_ind _ _ _); [intros v; rewrite Z.add_0_r; now apply after|].
    intros t Ht IH v Hv far; pose proof (after (Z.succ t) v ltac:(lia) Hv far).
    assert (called : is_called G v) by (destruct scheme, (Z.eq_dec v 0) as [->|]; lia).
    destruct (broadcast_caller _ _ _ _ v scheme called) as (_ & Hu & earlier).
    specialize (IH _ Hu (far_from_caller _ v called far)); lia.
  Qed.

  Lemma far_in_time t : 0 <= t ->
    count (vertices G) (fun v => (time v <=? opening + t) && is_far G informed t v) <= size informed.
  Proof.
    revert t; apply natlike_ind.
    - apply count_among; [apply vertices_distinct|]; intros v Hv%in_vertices counted; apply complete; lia.
    - intros t Ht <-; unfold Z.succ; apply (count_by_callers G steps time caller (opening + t + 1)); [easy | lia | |].
      + intros v Hv [early far%far_is_late]%andb_true_iff; lia.
      + intros v Hv [early ->%far_from_caller]%andb_true_iff; [|easy].
        destruct (broadcast_caller _ _ _ _ v scheme Hv) as (_ & _ & earlier); lia.
  Qed.

  Lemma far_vertices_are_few : count (vertices G) (is_far G informed (steps - opening)) <= size informed.
  Proof.
    rewrite <- (far_in_time (Z.max 0 (steps - opening))) by lia; apply count_le; intros v Hv%in_vertices far.
    apply andb_true_iff; split; [pose proof (broadcast_within _ _ _ _ scheme v Hv); lia|].
    rewrite far_iff in *; intros u Hu; specialize (far u Hu); apply among, in_vertices in Hu.
    pose proof (dist_bounds G u v Hu Hv); lia.
  Qed.
End Chains.

Section Openings.
  Context G steps time caller (scheme : broadcast G steps time caller) (undirected : directed G = false).

  (** The vertex that u calls in a step; any neighbour serves if it makes no call. *)
  Lemma callee u t other : arc G u other = true ->
    exists w, arc G u w = true /\ forall v, is_called G v -> caller v = u -> time v = t -> w = v.
  Proof.
    intros neighbour; destruct (find (fun v => (caller v =? u) && (time v =? t)) (range 1 (order G - 1))) as [w|] eqn:E.
    - apply find_some in E as [Hw%in_range calls]; exists w; replace u with (caller w) by lia; split.
      + apply scheme; lia.
      + intros v Hv ? ?; apply scheme; lia.
    - exists other; split; [easy|]; intros v Hv; pose proof (find_none _ _ E v) as none.
      rewrite in_range in none; cbv beta in none; lia.
  Qed.

  Lemma some_opening neighbour : arc G 0 neighbour = true ->
    exists first second relayed, arc G 0 first = true /\ arc G 0 second = true /\ arc G first relayed = true
      /\ forall v, is_vertex G v -> time v <= 2 -> In v [0; first; second; relayed].
  Proof.
    intros step; destruct (callee 0 1 _ step) as (first & Hfirst & is_first).
    destruct (callee 0 2 _ step) as (second & Hsecond & is_second).
    destruct (callee first 2 0) as (relayed & Hrelayed & is_relayed); [now rewrite arc_reverse|].
    exists first, second, relayed; do 3 (split; [easy|]).
    pose proof (fun v => broadcast_caller _ _ _ _ v scheme) as call.
    assert (at_0 : forall v, is_vertex G v -> time v <= 0 -> v = 0) by (intros v; specialize (call v); lia).
    assert (at_1 : forall v, is_vertex G v -> time v <= 1 -> v = 0 \/ v = first).
    { intros v; generalize (call v), (at_0 (caller v)), (is_first v); lia. }
    intros v; cbn [In]; generalize (call v), (at_1 v), (at_1 (caller v)), (is_second v), (is_relayed v); lia.
  Qed.
End Openings.

Theorem openings_bound G steps : directed G = false -> connected G = true -> 1 < order G ->
  (forall first second relayed, arc G 0 first = true -> arc G 0 second = true -> arc G first relayed = true ->
     4 < count (vertices G) (is_far G [0; first; second; relayed] (steps - 2))) ->
  steps + 1 <= broadcast_time G.
Proof.
  intros undirected joined several many; apply too_few_steps; try easy; intros time caller scheme.
  destruct (nearer_neighbour G 1 0) as (neighbour & step & _); try easy; try lia; rewrite arc_reverse in step by easy.
  destruct (some_opening G steps time caller scheme undirected _ step) as (a & b & c & Ha & Hb & Hc & complete).
  apply (Z.lt_nge _ _) with (1 := many a b c Ha Hb Hc), (far_vertices_are_few G steps time caller scheme 2); try easy.
  apply arc_ends in Ha, Hb, Hc; intros v listed; apply in_vertices; cbn [In] in listed; lia.
Qed.

(** As the checker tests it, with the distances from vertex 0 alone. *)
Theorem cayley_openings_bound A jumps steps :
  let G := Described A false jumps in
  let far := those (vertices G) (fun v => steps - 2 <=? dist G 0 v) in
  connected G = true -> 4 < size far ->
  (forall first second relayed, In first (around G 0) -> In second (around G 0) -> In relayed (around G first) ->
     4 < count far (fun v => all [0; first; second; relayed] (fun u => steps - 2 <=? dist G 0 (difference A v u)))) ->
  steps + 1 <= broadcast_time G.
Proof.
  intros G far joined several many; apply openings_bound; try easy.
  - assert (size far <= size (vertices G)) by apply count_bounds; rewrite vertices_size in *; lia.
  - intros a b c Ha Hb Hc; eapply Z.lt_le_trans; [apply (many a b c); now apply in_around|].
    apply count_among; [apply NoDup_filter, vertices_distinct|]; intros v [Hv _]%filter_In distant.
    apply filter_In; split; [easy|]; apply in_elements in Hv; apply arc_elements in Ha, Hb, Hc.
    unfold G, is_far, all in *; cbn [forallb] in *; now rewrite !dist_from_zero in distant.
Qed.
