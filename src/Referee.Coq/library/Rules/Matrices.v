(** A matrix that takes periods to periods induces an additive map on vertex numbers. *)
From Coq Require Import Lia.
From Referee Require Export Rules.Cramer Rules.Groups Rules.Sums.

(** * The abbreviations of the rules *)

Definition identity (P : list (list Z)) :=
  each (indices P) (fun i => each (indices P) (fun j => if i =? j then 1 else 0)).
Definition zeros (P : list (list Z)) := each P (fun _ => 0).
Definition padded P v := v ++ zeros P.
Definition image (M : list (list Z)) (v : list Z) :=
  each (indices (item [] M 0)) (fun j => sum (indices M) (fun i => item 0 v i * item 0 (item [] M i) j)).
Definition has_shape (M : list (list Z)) rows columns := (size M =? rows) && all M (fun row => size row =? columns).
Definition is_homomorphism M P Q := has_shape M (size P) (size Q) && all P (fun p => same Q (image M p) (padded Q [])).
Definition is_automorphism M N P :=
  is_homomorphism M P P && has_shape N (size P) (size P)
  && all (indices P) (fun i => same P (image M (item [] N i)) (item [] (identity P) i)).

(** * Lists by their indices *)

Lemma each_size {A B} (xs : list A) (f : A -> B) : size (each xs f) = size xs.
Proof. unfold size, each; now rewrite map_length. Qed.
Lemma indices_size {A} (xs : list A) : size (indices xs) = size xs.
Proof. unfold indices, size; rewrite range_length; lia. Qed.
Lemma item_in {A} (default : A) xs i : 0 <= i < size xs -> In (item default xs i) xs.
Proof. intros; apply (in_items default); eauto. Qed.

Lemma sum_linear {A} (xs : list A) a b f g h :
  (forall x, In x xs -> h x = a * f x + b * g x) -> sum xs h = a * sum xs f + b * sum xs g.
Proof. rewrite <- !sum_scale, <- sum_add; apply sum_ext_in. Qed.

(** * Points and matrices *)

Lemma item_zeros P k : item 0 (zeros P) k = 0.
Proof. apply (map_nth (fun _ => 0) P []). Qed.
Lemma item_padded P v k : item 0 (padded P v) k = item 0 v k.
Proof.
  pose proof (item_zeros P) as zero; unfold item, padded in *; destruct (le_lt_dec (length v) (Z.to_nat k)).
  - now rewrite app_nth2, (nth_overflow v), <- (Nat2Z.id (_ - _)), zero.
  - now apply app_nth1.
Qed.
#[global] Hint Rewrite item_zeros item_padded : points.

Lemma number_padded A P v : number_of A (padded P v) = number_of A v.
Proof. apply number_ext; intros; apply item_padded. Qed.

Lemma identity_size P : size (identity P) = size P.
Proof. unfold identity; now rewrite each_size, indices_size. Qed.
Lemma unit_size P i : 0 <= i < size P -> size (item [] (identity P) i) = size P.
Proof. intros; unfold identity; now rewrite item_tabulated, each_size, indices_size. Qed.

Lemma units_combine P v k : 0 <= k < size P ->
  sum (indices (identity P)) (fun i => item 0 v i * item 0 (item [] (identity P) i) k) = item 0 v k.
Proof.
  intros Hk; rewrite (sum_single _ _ k); [| apply range_distinct | now rewrite index_iff, identity_size |].
  - unfold identity; rewrite !item_tabulated, Z.eqb_refl by easy; ring.
  - intros i; rewrite index_iff, identity_size; intros Hi other%Z.eqb_neq.
    unfold identity; rewrite !item_tabulated, other by easy; ring.
Qed.
Lemma image_identity P v k : 0 <= k < size P -> item 0 (image (identity P) v) k = item 0 v k.
Proof. intros Hk; unfold image; rewrite item_tabulated by (rewrite unit_size; lia); now apply units_combine. Qed.

Lemma image_linear M a b u v w k : 0 <= k ->
  (forall i, 0 <= i < size M -> item 0 w i = a * item 0 u i + b * item 0 v i) ->
  item 0 (image M w) k = a * item 0 (image M u) k + b * item 0 (image M v) k.
Proof.
  intros Hk E; unfold image; destruct (Z_lt_le_dec k (size (item [] M 0))) as [|outside].
  - rewrite !item_tabulated by easy; apply sum_linear; intros i ->%index_iff%E; ring.
  - assert (zero : forall f, item 0 (each (indices (item [] M 0)) f) k = 0); [|rewrite !zero; ring].
    intros f; rewrite <- indices_size, <- (each_size _ f) in outside; apply nth_overflow; unfold size in *; lia.
Qed.

Lemma spans_induction P (R : list Z -> Prop) :
  R [] -> (forall n p v, In p P -> R v -> R (point_add (point_scale n p) v)) ->
  forall v, spans P v -> exists w, R w /\ forall k, 0 <= k < size P -> item 0 v k = item 0 w k.
Proof.
  intros base step v [c combination].
  enough (exists w, R w /\ forall k, sum (indices P) (fun i => c i * item 0 (item [] P i) k) = item 0 w k)
    as (w & Hw & E) by (exists w; split; [easy | intros; rewrite <- E; auto]).
  generalize (fun i => proj1 (index_iff P i)); clear combination; induction (indices P) as [|i rest IH]; intros inside.
  - exists []; split; [easy | intros; now rewrite item_nil].
  - destruct IH as (w & Hw & E); auto with datatypes.
    exists (point_add (point_scale (c i) (item [] P i)) w); split; auto using item_in with datatypes.
    intros k; now rewrite sum_cons, E, item_point_add, item_point_scale.
Qed.

Lemma presents_size {G P S} : presents G P S -> size P = size (sides (group_of G)).
Proof. intros [_ [E _]]; unfold size; now rewrite E. Qed.

(** What holds of zero and the unit vectors, and passes to sums, holds of the whole group. *)
Lemma units_generate {G P S} (R : Z -> Prop) (A := group_of G) : presents G P S ->
  R 0 -> (forall u v, element A u -> element A v -> R u -> R v -> R (group_add A u v)) ->
  (forall i, 0 <= i < size P -> R (number_of A (item [] (identity P) i))) -> forall v, element A v -> R v.
Proof.
  intros HG zero sums units v [p ->]%number_onto.
  assert (multiples : forall n u, element A u -> R u -> R (group_times A n u)).
  { intros n u Hu Ru; rewrite <- group_times_mod by easy.
    apply (natlike_ind (fun n => R (group_times A n u))); [now rewrite group_times_0 | |].
    - intros m _ IH; unfold Z.succ; rewrite group_times_add, group_times_1; auto.
    - apply Z.mod_pos_bound, cardinal_positive. }
  destruct (spans_induction (identity P) (fun w => R (number_of A w))) with (v := p) as (w & Hw & E).
  - now rewrite number_nil.
  - intros n e w (i & Hi & <-)%(in_items []) Hw; rewrite identity_size in Hi; rewrite number_add, number_scale; auto.
  - exists (item 0 p); rewrite identity_size; intros k Hk; now rewrite units_combine.
  - rewrite identity_size, (presents_size HG) in E; now rewrite (number_ext A p w).
Qed.

(** * Additive maps *)

Record additive A B (f : Z -> Z) : Prop := {
  additive_element : forall v, element A v -> element B (f v);
  additive_add : forall u v, element A u -> element A v -> f (group_add A u v) = group_add B (f u) (f v);
}.
Definition onto A B (f : Z -> Z) := forall w, element B w -> exists v, element A v /\ f v = w.

Section Additive.
  Context {A B f} (Hf : additive A B f).

  Lemma additive_difference u v : element A u -> element A v -> f (difference A v u) = difference B (f v) (f u).
  Proof.
    intros Hu Hv; rewrite <- (add_difference A u v) at 2 by easy.
    rewrite (additive_add _ _ _ Hf), difference_of_add; auto; now apply Hf.
  Qed.
  Lemma additive_zero : f 0 = 0.
  Proof. rewrite <- (difference_self A 0), additive_difference, !difference_self at 1; auto; now apply Hf. Qed.
  Lemma additive_neg v : element A v -> f (group_neg A v) = group_neg B (f v).
  Proof.
    intros Hv; replace (group_neg A v) with (difference A 0 v) by group_law A.
    rewrite additive_difference, additive_zero by easy; apply Hf in Hv; group_law B.
  Qed.
End Additive.

Definition induced A B M (v : Z) := number_of B (image M (point_of A v)).

Section Induced.
  Context {G P S H Q T M} (HG : presents G P S) (HH : presents H Q T) (HM : is_homomorphism M P Q = true).
  Let A := group_of G.
  Let B := group_of H.

  Lemma image_combination n u v w : (forall k, 0 <= k < size P -> item 0 w k = n * item 0 u k + item 0 v k) ->
    number_of B (image M w) = group_add B (group_times B n (number_of B (image M u))) (number_of B (image M v)).
  Proof.
    assert (rows : size M = size P) by (unfold is_homomorphism, has_shape in HM; lia).
    intros E; by_coordinates B; rewrite (image_linear M n 1 u v w); [ring | easy |].
    rewrite rows; intros i ->%E; ring.
  Qed.

  Lemma image_of_period v : number_of A v = 0 -> number_of B (image M v) = 0.
  Proof.
    assert (origin : number_of B (image M []) = 0).
    { rewrite (image_combination (-1) [] []); [group_law B | intros; now rewrite item_nil]. }
    intros (w & Hw & E)%(presents_span _ _ _ HG)%(spans_induction P (fun w => number_of B (image M w) = 0)).
    - rewrite (image_combination 0 [] w), Hw; [group_law B | exact E].
    - easy.
    - intros n p w Hp Hw; rewrite (image_combination n p w), Hw by (intros; now autorewrite with points).
      apply andb_true_iff in HM as [_ periods]; apply (proj1 (forallb_forall _ _) periods) in Hp.
      apply (presents_same _ _ _ HH) in Hp; fold B in Hp; rewrite Hp, number_padded, number_nil; group_law B.
  Qed.

  Lemma induced_number v : induced A B M (number_of A v) = number_of B (image M v).
  Proof.
    unfold induced; set (w := point_of A _).
    rewrite (image_combination 1 (point_add w (point_scale (-1) v)) v) by (intros; autorewrite with points; ring).
    rewrite image_of_period; [group_law B|].
    unfold w; rewrite number_add, number_scale, number_point by easy; group_law A.
  Qed.

  Lemma induced_additive : additive A B (induced A B M).
  Proof.
    split; [intros; apply number_element|]. intros u v [p ->]%number_onto [q ->]%number_onto.
    rewrite <- number_add, !induced_number, (image_combination 1 p q); [group_law B|].
    intros; autorewrite with points; ring.
  Qed.
End Induced.

Lemma automorphism_is_homomorphism {M N P} : is_automorphism M N P = true -> is_homomorphism M P P = true.
Proof. now intros [[HM _]%andb_true_iff _]%andb_true_iff. Qed.

Lemma automorphism_onto {G P S M N} (A := group_of G) :
  presents G P S -> is_automorphism M N P = true -> onto A A (induced A A M).
Proof.
  intros HG HN; pose proof (automorphism_is_homomorphism HN) as HM; pose proof (induced_additive HG HG HM) as Hf.
  refine (units_generate _ HG _ _ _).
  - exists 0; split; [easy | apply (additive_zero Hf)].
  - intros ? ? _ _ (u & Hu & <-) (v & Hv & <-); exists (group_add A u v); split; [easy | now apply Hf].
  - apply andb_true_iff in HN as [_ inverse]; rewrite all_indices_iff in inverse.
    intros i E%inverse%(presents_same _ _ _ HG); exists (number_of A (item [] N i)).
    split; [easy | now rewrite (induced_number HG HG HM)].
Qed.
