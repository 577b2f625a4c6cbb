(** An additive map that carries the signed steps of one Cayley graph onto those of another takes arcs onto arcs. *)
From Coq Require Import Lia Permutation.
From Referee Require Export Rules.Agreement Rules.Isomorphisms Rules.Walks.
From Referee Require Import Rules.Statements.

Definition signed (S : list (list Z)) := S ++ each S (fun s => each s (fun x => - x)).
Definition is_undirected_cayley G P S := presents G P S /\ negb (directed G).
Definition connection G S := map (number_of (group_of G)) (signed S).

Lemma signed_size S : size (signed S) = 2 * size S.
Proof. unfold size, signed, each; rewrite app_length, map_length; lia. Qed.

Lemma connection_element G S c : In c (connection G S) -> element (group_of G) c.
Proof. now intros (s & <- & _)%in_map_iff. Qed.

Lemma connection_negated G S c : In c (connection G S) -> In (group_neg (group_of G) c) (connection G S).
Proof. apply moves_negated. Qed.

Lemma in_connection G S c (A := group_of G) : In c (connection G S) <->
  exists i, 0 <= i < size S /\ (c = number_of A (item [] S i) \/ c = group_neg A (number_of A (item [] S i))).
Proof.
  split.
  - intros (s & <- & [Hs | (t & <- & Hs)%in_map_iff]%in_app_or)%in_map_iff;
      apply (in_items []) in Hs as (i & Hi & <-); exists i; rewrite <- number_opp; auto.
  - intros (i & Hi%(item_in []) & [-> | ->]); [|apply connection_negated]; apply in_map, in_or_app; now left.
Qed.

Section Arcs.
  Context {G P S} (HG : is_undirected_cayley G P S).
  Let A := group_of G.

  Lemma connection_nonzero : ~ In 0 (connection G S).
  Proof.
    intros (s & E & Hs)%in_map_iff; revert E; apply (moves_nonzero A false S); [|easy].
    now intros t [_ ?]%(proj1 (Forall_forall _ _) (presents_steps _ _ _ (proj1 HG))).
  Qed.

  Lemma arc_connection u v : arc G u v = true <-> element A u /\ element A v /\ In (difference A v u) (connection G S).
  Proof.
    pose proof connection_nonzero as nonzero; destruct HG as [given undirected%negb_true_iff].
    rewrite (presents_graph _ _ _ given) at 1; rewrite undirected, arc_cayley; split; [easy|].
    intros (Hu & Hv & step); do 2 (split; [easy|]); split; [|easy].
    intros <-; now rewrite difference_self in step.
  Qed.

  Lemma arc_along u c : element A u -> In c (connection G S) -> arc G u (group_add A u c) = true.
  Proof. intros Hu Hc; apply arc_connection; rewrite difference_of_add; eauto using connection_element. Qed.

  Lemma around_connection c : In c (around G 0) <-> In c (connection G S).
  Proof.
    rewrite in_around, arc_connection; split.
    - intros (_ & Hc & step); now rewrite difference_0_r in step.
    - intros step; pose proof (connection_element _ _ _ step); now rewrite difference_0_r.
  Qed.

  Lemma steps_generate (R : Z -> Prop) : connected G = true ->
    R 0 -> (forall v c, element A v -> R v -> In c (connection G S) -> R (group_add A v c)) ->
    forall v, element A v -> R v.
  Proof.
    intros joined zero step v Hv%element_vertex.
    destruct (proj1 (connected_walks G) joined 0 v (zero_is_vertex G) Hv) as [t path]; clear Hv.
    induction path as [|v w t _ IH (Hv & Hw & Hc)%arc_connection]; [easy|].
    rewrite <- (add_difference A v w); auto.
  Qed.
End Arcs.

Definition carries G S H T (f : Z -> Z) := forall c, In c (connection H T) <-> In c (map f (connection G S)).

Section Carrying.
  Context {G P S H Q T} {f : Z -> Z} (HG : is_undirected_cayley G P S) (HH : is_undirected_cayley H Q T).
  Let A := group_of G.
  Let B := group_of H.
  Hypothesis (Hf : additive A B f) (carried : carries G S H T f).

  Lemma carried_into : maps_into G H f.
  Proof. intros v Hv%element_vertex; now apply element_vertex, Hf. Qed.

  Lemma carried_arc u v : arc G u v = true -> arc H (f u) (f v) = true.
  Proof.
    intros (Hu & Hv & step)%(arc_connection HG); apply (arc_connection HH); do 2 (split; [now apply Hf|]).
    rewrite <- (additive_difference Hf) by easy; now apply carried, in_map.
  Qed.

  Lemma carried_lift u w : is_vertex G u -> arc H (f u) w = true -> exists v, arc G u v = true /\ f v = w.
  Proof.
    intros Hu%element_vertex (Hfu & Hw & (c & E & Hc)%carried%in_map_iff)%(arc_connection HH).
    exists (group_add A u c); split; [now apply (arc_along HG)|].
    rewrite (additive_add _ _ _ Hf), E; eauto using connection_element, add_difference.
  Qed.

  Lemma carried_onto : connected H = true -> onto A B f.
  Proof.
    intros joined; refine (steps_generate HH _ joined _ _).
    - exists 0; split; [easy | apply (additive_zero Hf)].
    - intros ? ? _ (v & Hv & <-) (c & <- & Hc%connection_element)%carried%in_map_iff.
      exists (group_add A v c); split; [easy | now apply Hf].
  Qed.

  Hypothesis reaches : onto A B f.

  Lemma carried_vertices : maps_onto G H f.
  Proof. intros w (v & Hv%element_vertex & E)%element_vertex%reaches; eauto. Qed.

  Lemma carried_isomorphism : order G = order H -> isomorphism_by G H f.
  Proof.
    intros E; apply (covering_isomorphism G H f E).
    constructor; auto using carried_into, carried_vertices, carried_arc, carried_lift.
    intros v u u' ?%arc_ends ?%arc_ends; now apply (onto_one_to_one G H f E carried_vertices).
  Qed.

  (** The images of the signed steps fill a neighbourhood of their own number, so they differ. *)
  Lemma carried_covering : degree H = 2 * size S -> covering_by G H f.
  Proof.
    intros full; constructor; auto using carried_into, carried_vertices, carried_arc, carried_lift.
    assert (distinct : NoDup (map f (connection G S))).
    { apply (NoDup_incl_NoDup (around_distinct H 0)); [|now intros c ?%(around_connection HH)%carried].
      rewrite <- signed_size in full; unfold connection, degree, size in *; rewrite !map_length; lia. }
    intros v u u' (Hv & Hu & step)%(arc_connection HG) (_ & Hu' & step')%(arc_connection HG) E.
    rewrite <- (add_difference A v u), <- (add_difference A v u') by easy; f_equal.
    apply (proj1 (distinct_images f _ (NoDup_map_inv _ _ distinct)) distinct); try easy.
    now rewrite !(additive_difference Hf), E.
  Qed.
End Carrying.

(** * The rules *)

(** The abbreviation [maps_onto]. *)
Definition maps_steps_onto G P S H Q T M places :=
  ((((((is_undirected_cayley G P S /\ is_undirected_cayley H Q T) /\ connected H) /\ is_homomorphism M P Q)
  /\ size places =? size S) /\ all places (fun i => (0 <=? i) && (i <? size (signed T))))
  /\ all (indices T) (fun j => contains Z.eqb places j || contains Z.eqb places (j + size T)))
  /\ all (indices S) (fun i => same Q (image M (item [] S i)) (item [] (signed T) (item 0 places i))).

Lemma signed_items S i : 0 <= i < size S ->
  item [] (signed S) i = item [] S i /\ item [] (signed S) (i + size S) = map Z.opp (item [] S i).
Proof.
  unfold item, signed, size; intros Hi; split; [apply app_nth1; lia|].
  rewrite app_nth2, <- (map_nth (map Z.opp)) by lia; f_equal; lia.
Qed.

Lemma places_carry {G P S H Q T M places} :
  maps_steps_onto G P S H Q T M places -> carries G S H T (induced (group_of G) (group_of H) M).
Proof.
  intros (((((([[HG _] [HH _]] & _) & HM) & count%Z.eqb_eq) & inside) & reached) & sent).
  pose proof (induced_additive HG HH HM) as Hf; set (f := induced _ _ M) in *; set (B := group_of H) in *.
  unfold is_true in *; rewrite all_indices_iff in reached, sent; unfold all in inside; rewrite forallb_forall in inside.
  assert (images : forall i, 0 <= i < size S ->
    f (number_of (group_of G) (item [] S i)) = number_of B (item [] (signed T) (item 0 places i))).
  { intros i E%sent%(presents_same _ _ _ HH); now rewrite <- (induced_number HG HH HM) in E. }
  assert (negated : forall c, In c (map f (connection G S)) -> In (group_neg B c) (map f (connection G S))).
  { intros ? (c & <- & Hc)%in_map_iff; rewrite <- (additive_neg Hf) by now apply connection_element in Hc.
    now apply in_map, connection_negated. }
  assert (placed : forall j, In j places -> In (number_of B (item [] (signed T) j)) (map f (connection G S))).
  { intros ? (i & Hi & <-)%(in_items 0); rewrite count in Hi; rewrite <- images by easy.
    apply in_map, in_connection; eauto. }
  intros c; split.
  - intros (j & Hj & E)%in_connection; fold B in E.
    enough (In (number_of B (item [] T j)) (map f (connection G S))) by (destruct E as [-> | ->]; auto).
    destruct (signed_items T j Hj) as [plus minus].
    apply reached, orb_true_iff in Hj as [Hj%member_in%placed | Hj%member_in%placed%negated]; [now rewrite <- plus|].
    now rewrite minus, number_opp, group_neg_neg in Hj.
  - intros (? & <- & (i & Hi & E)%in_connection)%in_map_iff.
    assert (In (f (number_of (group_of G) (item [] S i))) (connection H T)).
    { rewrite images by easy; rewrite <- count in Hi; apply (item_in 0), inside in Hi; apply in_map, item_in; lia. }
    destruct E as [-> | ->]; [easy|]. rewrite (additive_neg Hf) by easy; now apply connection_negated.
Qed.

Section Rules.
  Context {G P S H Q T M places} (given : maps_steps_onto G P S H Q T M places).
  Let g := induced (group_of G) (group_of H) M.

  Lemma induced_is_map : (degree H = 2 * size S -> covering_by G H g) /\ (order G = order H -> isomorphism_by G H g).
  Proof.
    pose proof (places_carry given) as carried; destruct given as (((((([HG HH] & joined) & HM) & _) & _) & _) & _).
    pose proof (induced_additive (proj1 HG) (proj1 HH) HM) as Hf; pose proof (carried_onto HH Hf carried joined).
    split; [now apply (carried_covering HG HH) | now apply (carried_isomorphism HG HH)].
  Qed.

  Lemma homomorphism_rule :
    ((degree H =? 2 * size S) ==> covers G H) && ((order G =? order H) ==> isomorphic G H && isomorphic H G).
  Proof.
    destruct induced_is_map as [cover iso]; apply andb_true_iff; split; apply implb_true_iff; intros E%Z.eqb_eq.
    - apply covers_iff; eauto.
    - assert (isomorphic G H = true) as forward by (apply isomorphic_iff; eauto).
      now rewrite forward, isomorphic_reverse.
  Qed.

  Lemma realised_rule {U V} {place : naming U} {name : naming V} (f : U -> V) : realises G H f g ->
    ((degree H =? 2 * size S) ==> is_cover G H f && covers G H)
    && ((order G =? order H) ==> is_isomorphism G H f && isomorphic G H && isomorphic H G).
  Proof.
    intros [defined table]; unfold is_cover, is_isomorphism; rewrite defined, table.
    assert (into : maps_into G H g) by (intros v _; apply element_vertex, number_element).
    destruct induced_is_map as [cover iso].
    rewrite <- covering_each in cover by easy; rewrite <- isomorphism_each in iso by easy.
    generalize homomorphism_rule.
    destruct (Z.eqb_spec (degree H) (2 * size S)), (Z.eqb_spec (order G) (order H));
      rewrite ?cover, ?iso by easy; easy.
  Qed.

  Context {V} {name : naming V} (has_points : bool) `{!read_as_points name H has_points}.

  Lemma numbers_realise (f : Z -> V) : agrees_on_numbers has_points G P H Q f M (zeros Q) -> realises G H f g.
  Proof.
    destruct given as (((((([[HG _] [HH _]] & _) & HM) & _) & _) & _) & _).
    apply (realises_on_numbers HH), (induced_follows HG HH HM).
  Qed.
  Lemma pairs_realise (f : Z * Z -> V) : agrees_on_pairs has_points G H Q f M (zeros Q) -> realises G H f g.
  Proof.
    destruct given as (((((([[HG _] [HH _]] & _) & HM) & _) & _) & _) & _).
    apply (realises_on_pairs HH), (induced_follows HG HH HM).
  Qed.
End Rules.

Lemma homomorphism_proof : Statement.homomorphism.
Proof. exact @homomorphism_rule. Qed.

Local Ltac on_numbers has_points :=
  intros G P S H Q T M places f [given agrees];
  exact (realised_rule given f (numbers_realise given (has_points H) f agrees)).
Local Ltac on_pairs has_points :=
  intros G P S H Q T M places f [given agrees];
  exact (realised_rule given f (pairs_realise given (has_points H) f agrees)).

Lemma homomorphism_on_numbers_1_proof : Statement.homomorphism_on_numbers_1. Proof. on_numbers cyclic. Qed.
Lemma homomorphism_on_numbers_2_proof : Statement.homomorphism_on_numbers_2. Proof. on_numbers has_coordinates. Qed.
Lemma homomorphism_on_numbers_3_proof : Statement.homomorphism_on_numbers_3. Proof. on_numbers is_ej. Qed.
Lemma homomorphism_on_pairs_1_proof : Statement.homomorphism_on_pairs_1. Proof. on_pairs cyclic. Qed.
Lemma homomorphism_on_pairs_2_proof : Statement.homomorphism_on_pairs_2. Proof. on_pairs has_coordinates. Qed.
Lemma homomorphism_on_pairs_3_proof : Statement.homomorphism_on_pairs_3. Proof. on_pairs is_ej. Qed.
