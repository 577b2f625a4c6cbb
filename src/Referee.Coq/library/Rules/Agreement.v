(** A function of a claim that agrees with a matrix and a shift is the map that they induce on vertex numbers. *)
From Coq Require Import Lia.
From Referee Require Export Rules.Matrices.

Definition shifted (v shift : list Z) := each (indices shift) (fun j => item 0 v j + item 0 shift j).

Section Abbreviations.
  (** [has_points] stands for [total(point(H, v))], which depends on the type of v. *)
  Context {V} {name : naming V} (has_points : bool).
  Definition names H Q (v : V) w := has_points && same Q (padded Q (point H v)) w.
  Definition agrees_on_numbers G P H Q (f : Z -> V) M shift :=
    cyclic G && all (vertices G) (fun u => names H Q (f u) (shifted (image M (padded P [u])) shift)).
  Definition agrees_on_pairs G H Q (f : Z * Z -> V) M shift :=
    has_coordinates G
    && all (probes G) (fun p => names H Q (f (fst p, snd p)) (shifted (image M [fst p; snd p]) shift)).
End Abbreviations.

Lemma element_vertex G v : element (group_of G) v <-> is_vertex G v.
Proof. now rewrite order_cardinal. Qed.

Lemma number_on_axis G v : cyclic G = true -> number_of (group_of G) [v] = v mod order G.
Proof.
  assert (zero := fun sides => number_nil (Product sides)); cbn [number_of] in zero.
  destruct G as [A|]; [|easy]; cbn [cyclic order group_of]; intros <-%Z.eqb_eq.
  destruct A as [[|side rest] | w h s e]; cbn [number_of sides from_digits hd tl].
  - now rewrite Z.mod_1_r.
  - rewrite zero; ring.
  - change (item 0 [v] 1) with 0; change (item 0 [v] 0) with v; rewrite Zdiv_0_l, Zmod_0_l, Z.sub_0_r; ring.
Qed.

Lemma number_of_position G (v : Z) : has_coordinates G = true -> is_vertex G v ->
  number_of (group_of G) [fst (position G v); snd (position G v)] = v.
Proof.
  intros planar Hv; unfold position; rewrite vertex_by_number by easy; cbn [fst snd].
  rewrite <- (number_point (group_of G) v) at 3 by now apply element_vertex.
  apply number_ext; destruct G; [|easy]; cbn [has_coordinates group_of] in *.
  intros k Hk; now assert (k = 0 \/ k = 1) as [-> | ->] by lia.
Qed.

(** Where points have a value, the vertex of a name is the number of its point. *)
Class read_as_points {V} (name : naming V) H (has_points : bool) :=
  vertex_of_point : has_points = true -> forall v : V, vertex H v = number_of (group_of H) (point H v).
#[global] Instance numbers_read_as_points H : read_as_points by_number H (cyclic H).
Proof. intros cycle v; symmetry; now apply number_on_axis. Qed.
#[global] Instance pairs_read_as_points H has_points : read_as_points by_pair H has_points.
Proof. easy. Qed.

Lemma number_shifted {H Q T} v shift (B := group_of H) : presents H Q T -> size shift = size Q ->
  number_of B (shifted v shift) = group_add B (number_of B v) (number_of B shift).
Proof.
  intros HH rank; rewrite (presents_size HH) in rank; by_coordinates B.
  unfold shifted; rewrite item_tabulated; now rewrite ?rank.
Qed.

(** The function f of a claim is well defined on the vertices of G, and there it is g. *)
Definition realises {U V} {place : naming U} {name : naming V} G H (f : U -> V) (g : Z -> Z) :=
  well_defined G (fun p => vertex H (f p)) = true /\ values G (fun p => vertex H (f p)) = each (vertices G) g.

Section Agreement.
  Context {V} {name : naming V} {H Q T has_points} `{!read_as_points name H has_points} (HH : presents H Q T).
  Context (G : graph) (M : list (list Z)) (shift : list Z) (g : Z -> Z).
  Hypothesis follows : forall p, number_of (group_of H) (shifted (image M p) shift) = g (number_of (group_of G) p).

  Lemma names_vertex (v : V) p :
    names has_points H Q v (shifted (image M p) shift) = true -> vertex H v = g (number_of (group_of G) p).
  Proof.
    intros [points E%(presents_same _ _ _ HH)]%andb_true_iff.
    now rewrite (vertex_of_point points), <- follows, <- E, number_padded.
  Qed.

  Lemma realises_on_numbers P (f : Z -> V) : agrees_on_numbers has_points G P H Q f M shift = true -> realises G H f g.
  Proof.
    intros [cycle agrees]%andb_true_iff; rewrite all_vertices in agrees; split; [easy|].
    apply map_ext_in; intros u Hu%in_vertices.
    now rewrite (names_vertex _ _ (agrees u Hu)), number_padded, number_on_axis, Z.mod_small.
  Qed.

  Lemma realises_on_pairs (f : Z * Z -> V) : agrees_on_pairs has_points G H Q f M shift = true -> realises G H f g.
  Proof.
    intros [planar agrees]%andb_true_iff; unfold all in agrees; rewrite forallb_forall in agrees.
    assert (probed : forall p, In p (probes G) -> vertex H (f p) = g (vertex G p)).
    { now intros [x y] ?%agrees%names_vertex. }
    assert (boxed : forall v, is_vertex G v -> vertex H (f (position G v)) = g v).
    { intros v Hv; rewrite probed by (apply in_or_app; left; now apply in_map, in_vertices).
      f_equal; now apply number_of_position. }
    split; [|apply map_ext_in; now intros v ?%in_vertices%boxed].
    apply forallb_forall; intros p ->%probed; apply Z.eqb_eq.
    assert (Hp : is_vertex G (vertex G p)) by apply element_vertex, number_element.
    rewrite <- (boxed _ Hp); unfold position; now rewrite (vertex_by_number G _ Hp).
  Qed.
End Agreement.

Lemma induced_follows {G P S H Q T M} : presents G P S -> presents H Q T -> is_homomorphism M P Q = true ->
  forall p, number_of (group_of H) (shifted (image M p) (zeros Q))
            = induced (group_of G) (group_of H) M (number_of (group_of G) p).
Proof.
  intros HG HH HM p; rewrite (induced_number HG HH HM), (number_shifted _ _ HH) by apply each_size.
  group_law (group_of H).
Qed.
