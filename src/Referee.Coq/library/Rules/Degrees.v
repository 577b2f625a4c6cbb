(** The rules that count neighbours and edges. *)
From Coq Require Import Lia Permutation.
From Referee Require Export Rules.Statements Rules.Groups Rules.Cramer.

Lemma size_by_members {A} (xs ys : list A) :
  NoDup xs -> NoDup ys -> (forall x, In x xs <-> In x ys) -> size xs = size ys.
Proof. intros; unfold size; f_equal; now apply Permutation_length, NoDup_Permutation. Qed.

Lemma size_of_map {A B} (f : A -> B) xs : size (map f xs) = size xs.
Proof. unfold size; now rewrite map_length. Qed.

Lemma item_of_map {A B} (a : A) (b : B) f xs i : 0 <= i < size xs -> item b (map f xs) i = f (item a xs i).
Proof. apply item_each. Qed.

Lemma map_stays_distinct {A B} (f : A -> B) xs :
  NoDup xs -> (forall x y, In x xs -> In y xs -> f x = f y -> x = y) -> NoDup (map f xs).
Proof.
  induction 1 as [|x xs fresh _ IH]; intros injective; cbn; constructor; [|auto with datatypes].
  intros (y & E & Hy)%in_map_iff; apply injective in E; auto with datatypes; congruence.
Qed.

Lemma described_regular G : described G = true -> regular G = true.
Proof.
  destruct G as [A d steps|]; [intros _ | easy]; apply all_vertices; intros u Hu; apply Z.eqb_eq.
  unfold degree; rewrite <- (size_of_map (group_add A u) (around _ 0)); apply size_by_members.
  - apply around_distinct.
  - apply map_stays_distinct; [apply around_distinct|].
    intros x y ?%in_around%arc_ends ?%in_around%arc_ends; now apply group_add_cancel.
  - intros v; rewrite in_map_iff; setoid_rewrite in_around; split.
    + intros uv; destruct (arc_ends _ _ _ uv) as (_ & Hv & _); exists (difference A v u).
      now rewrite add_difference, <- arc_from_zero.
    + intros (s & <- & step); destruct (arc_ends _ _ _ step) as (_ & Hs & _).
      now rewrite arc_from_zero, difference_of_add.
Qed.

Lemma cayley_degree A d S ends : (forall s, In s S -> number_of A s <> 0) -> NoDup ends ->
  (forall v, In v ends <-> In v (map (number_of A) (moves d S))) -> degree (cayley_graph A d S) = size ends.
Proof.
  intros nonzero distinct members; apply size_by_members; [apply around_distinct | easy |].
  intros v; rewrite in_around, arc_cayley_step, members, in_map_iff; split.
  - intros (_ & _ & s & Hs & ->); exists s; now rewrite group_add_0_l.
  - intros (s & <- & Hs); split; [easy|]; split; [now apply not_eq_sym, (moves_nonzero A d S)|].
    exists s; now rewrite group_add_0_l.
Qed.

(** The abbreviation of this name in the rules. *)
Definition has_distinct (P C : list (list Z)) (kept places : list Z) :=
  all kept (fun i => (0 <=? i) && (i <? size C)) && (size places =? size C) && all places (member kept)
  && all (indices C) (fun i => same P (item [] C i) (item [] C (item 0 places i)))
  && all (indices kept) (fun i => all (indices kept) (fun j =>
       (i <? j) ==> negb (same P (item [] C (item 0 kept i)) (item [] C (item 0 kept j))))).

Lemma distinct_by_items (xs : list Z) :
  (forall i j, 0 <= i < j -> j < size xs -> item 0 xs i <> item 0 xs j) -> NoDup xs.
Proof.
  intros differ; apply (NoDup_nth xs 0); intros i j Hi Hj E.
  pose proof (differ (Z.of_nat i) (Z.of_nat j)); pose proof (differ (Z.of_nat j) (Z.of_nat i)).
  unfold item, size in *; rewrite !Nat2Z.id in *; lia.
Qed.

Lemma degree_by_kept G P S kept places :
  presents G P S -> has_distinct P (moves (directed G) S) kept places = true -> degree G = size kept.
Proof.
  intros [_ _ _ _ same_iff steps built]; set (A := group_of G) in *; set (C := moves _ S).
  unfold has_distinct; rewrite !andb_true_iff, !all_indices_iff; unfold all at 1 2; rewrite !forallb_forall.
  intros ((((inside & sized) & placed) & alike) & differ); rewrite Forall_forall in steps.
  rewrite built, <- (size_of_map (fun i => number_of A (item [] C i)) kept); apply cayley_degree; [apply steps | |].
  - apply distinct_by_items; intros i j Hi; rewrite size_of_map; intros Hj; rewrite !(item_of_map 0) by lia.
    specialize (differ i ltac:(lia)); rewrite all_indices_iff in differ; specialize (differ j ltac:(lia)).
    intros E%same_iff; now rewrite E, (proj2 (Z.ltb_lt i j)) in differ.
  - intros v; fold C; rewrite !in_map_iff; split.
    + intros (i & <- & Hi%inside); eexists; split; [easy|]; apply (in_items []); exists i; split; [lia | easy].
    + intros (s & <- & (i & Hi & <-)%(in_items [])); exists (item 0 places i); split.
      * now apply eq_sym, same_iff, alike.
      * apply member_in, placed, (in_items 0); exists i; split; [lia | easy].
Qed.

Lemma undirected_degree_proof : Statement.undirected_degree.
Proof.
  intros G P S kept places [[HG undirected%negb_true_iff] distinct].
  apply Z.eqb_eq, (degree_by_kept G P S kept places HG); rewrite undirected; exact distinct.
Qed.

Lemma directed_degree_proof : Statement.directed_degree.
Proof.
  intros G P S kept places [[HG is_directed] distinct].
  apply Z.eqb_eq, (degree_by_kept G P S kept places HG); rewrite is_directed; exact distinct.
Qed.

Lemma regular_arc_count G : regular G = true -> size (arcs G) = order G * degree G.
Proof.
  unfold regular, all, arcs, around, those; rewrite <- vertices_size; generalize (vertices G) at 1 4; intros heads.
  induction (vertices G) as [|u tails IH]; [easy|]; cbn [forallb list_prod]; intros [Hu%Z.eqb_eq rest%IH]%andb_true_iff.
  assert (row : length (filter (fun a => arc G (fst a) (snd a)) (map (fun v => (u, v)) heads))
              = length (filter (arc G u) heads)).
  { clear; induction heads as [|v vs IH]; [easy|]; cbn [map filter fst snd]; destruct (arc G u v); cbn; auto. }
  unfold size in *; rewrite filter_app, app_length, row; cbn [length]; lia.
Qed.

Lemma arcs_twice_edges G : directed G = false -> size (arcs G) = 2 * edge_count G.
Proof.
  intros undirected; unfold edge_count, count, those; rewrite undirected; cbn [orb].
  set (upward := fun a : Z * Z => fst a <? snd a).
  assert (parts : size (arcs G) = size (filter upward (arcs G)) + size (filter (fun a => negb (upward a)) (arcs G))).
  { unfold size; induction (arcs G) as [|a rest IH]; [easy|]; cbn [filter].
    destruct (upward a); cbn [negb length]; lia. }
  enough (size (filter (fun a => negb (upward a)) (arcs G)) = size (filter upward (arcs G))) by lia.
  rewrite <- (size_of_map (fun a => (snd a, fst a)) (filter upward _)); apply size_by_members.
  - apply NoDup_filter, arcs_distinct.
  - apply map_stays_distinct; [apply NoDup_filter, arcs_distinct | now intros [] [] _ _ [= -> ->]].
  - intros [u v]; rewrite in_map_iff; setoid_rewrite filter_In; unfold upward; split.
    + intros [uv%in_arcs down]; exists (v, u); rewrite in_arcs, arc_reverse by easy.
      pose proof (arc_ends _ _ _ uv); cbn [fst snd] in *; repeat split; [easy | lia].
    + intros ([x y] & [= <- <-] & xy%in_arcs & up); rewrite in_arcs, arc_reverse by easy.
      cbn [fst snd] in *; split; [easy | lia].
Qed.

Lemma handshake_proof : Statement.handshake.
Proof.
  intros G; apply implb_true_iff; intros [is_regular undirected%negb_true_iff]%andb_true_iff.
  now rewrite <- arcs_twice_edges, <- regular_arc_count, Z.eqb_refl.
Qed.
