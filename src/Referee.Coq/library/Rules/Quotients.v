(** The rules that being isomorphic is symmetric and transitive, and that a cover's quotient is the covered graph. *)
From Coq Require Import Lia Permutation.
From Referee Require Import Rules.Statements Rules.Sets Rules.Isomorphisms.

Lemma isomorphic_symmetric_proof : Statement.isomorphic_symmetric.
Proof. intros G H; apply implb_true_iff; now intros [_ ?%isomorphic_reverse]%andb_true_iff. Qed.

Lemma isomorphic_transitive_proof : Statement.isomorphic_transitive.
Proof.
  intros G K H; apply implb_true_iff; rewrite !andb_true_iff; intros [[_ ?] ?]; now apply (isomorphic_compose G K H).
Qed.

Lemma initial_segment_size xs n : 0 <= n -> NoDup xs -> (forall x, In x xs <-> 0 <= x < n) -> size xs = n.
Proof.
  intros Hn distinct items; unfold size; rewrite (Permutation_length (l' := range 0 (n - 1))), range_length; [lia|].
  apply NoDup_Permutation; [easy | apply range_distinct |]; intros x; rewrite items, in_range; lia.
Qed.

(** The blocks of a map onto the vertices of H are numbered as those vertices are. *)
Lemma quotient_onto G H f : maps_into G H f -> maps_onto G H f ->
  quotient Z.ltb G f = Listed (Z.to_pos (order H)) (each (arcs G) (fun a => (f (fst a), f (snd a)))).
Proof.
  intros into onto; unfold quotient; cbn [values]; set (blocks := set Z.ltb _).
  assert (distinct : NoDup blocks) by apply (set_distinct Z.ltb).
  assert (items : forall w, In w blocks <-> is_vertex H w).
  { intros w; unfold blocks; rewrite (set_items Z.ltb); split.
    - now intros (v & <- & ?%in_vertices%into)%in_map_iff.
    - intros (v & ? & <-)%onto; now apply in_map, in_vertices. }
  assert (rank : forall w, is_vertex H w -> count blocks (fun other => other <? w) = w).
  { intros w Hw; apply initial_segment_size; [easy | now apply NoDup_filter |].
    intros x; unfold those; rewrite filter_In, items; lia. }
  rewrite (initial_segment_size blocks (order H)); [f_equal | pose proof (order_positive H); lia | easy | easy].
  apply map_ext_in; intros [u v] (Hu & Hv & _)%in_arcs%arc_ends; cbn [fst snd].
  unfold apply; rewrite !(item_each 0 0 (each _ f)), !item_each_vertex, !rank; auto.
  all: unfold size, each; rewrite map_length; now rewrite <- vertices_size in Hu, Hv.
Qed.

Lemma covering_edges G H f x y : covering_by G H f ->
  In (x, y) (each (arcs G) (fun a => (f (fst a), f (snd a)))) <-> arc H x y = true.
Proof.
  intros [_ onto keeps lift _]; split.
  - now intros ([u v] & [= <- <-] & ?%in_arcs%keeps)%in_map_iff.
  - intros xy; destruct (onto x) as (u & Hu & <-); [now apply arc_ends in xy|].
    apply lift in xy as (v & uv%in_arcs & <-); [|easy]; apply in_map_iff; now exists (u, v).
Qed.

Lemma covering_quotient G H f : directed H = false -> covering_by G H f -> isomorphic (quotient Z.ltb G f) H = true.
Proof.
  intros undirected cover; rewrite (quotient_onto G H f) by apply cover; set (Q := Listed _ _).
  assert (E : order Q = order H) by apply Z2Pos.id, order_positive.
  assert (listed : forall x y, listed_arc Q x y = arc H x y).
  { intros x y; apply eq_true_iff_eq; cbn [Q listed_arc]; rewrite (contains_in _); now apply covering_edges. }
  apply isomorphic_iff; exists (fun v => v); constructor; [easy | intros v; lia | intros v; exists v; lia |].
  intros x y _ _; unfold arc at 2, has_vertex; rewrite !listed, E, (arc_reverse H y x) by easy.
  pose proof (arc_ends H x y) as ends; destruct (arc H x y); cbn [Q directed]; [specialize (ends eq_refl)|]; lia.
Qed.

Lemma cover_quotient_proof : Statement.cover_quotient.
Proof.
  intros G H f; apply implb_true_iff; rewrite !andb_true_iff, !negb_true_iff; intros [[[_ undirected] within] cover].
  assert (into : maps_into G H f) by (intros v Hv; apply (proj1 (all_vertices G _) within) in Hv; lia).
  assert (isomorphic (quotient Z.ltb G f) H = true); [|auto using isomorphic_reverse].
  apply covering_quotient, covering_each; try easy; rewrite <- cover.
  unfold is_cover; cbn [well_defined values andb]; f_equal.
  apply map_ext_in; intros v ?%in_vertices; now rewrite vertex_by_number by auto.
Qed.
