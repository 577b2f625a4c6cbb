(** Cramer's test [same] decides whether u - v is a combination of the periods, if they are diagonal or two. *)
From Coq Require Import Lia.
From Referee Require Export Rules.Auxiliary Rules.Enumerations.

Lemma remainder_zero_iff x n : n <> 0 -> (x %% n =? 0) = true <-> (n | x).
Proof. intros Hn; unfold remainder; rewrite Z.eqb_eq, Z.mod_divide by lia; apply Z.divide_abs_l. Qed.

Lemma index_iff {A} (xs : list A) i : In i (indices xs) <-> 0 <= i < size xs.
Proof. unfold indices; rewrite in_range; lia. Qed.

Lemma all_indices_iff {A} (xs : list A) p : all (indices xs) p = true <-> forall i, 0 <= i < size xs -> p i = true.
Proof. unfold all; rewrite forallb_forall; now setoid_rewrite index_iff. Qed.

Lemma length_tabulated {A B} (xs : list A) (f : Z -> B) : length (each (indices xs) f) = length xs.
Proof. unfold each, indices, size; rewrite map_length, range_length; lia. Qed.

Lemma item_tabulated {A B} (b : B) (xs : list A) f i : 0 <= i < size xs -> item b (each (indices xs) f) i = f i.
Proof.
  intros Hi; unfold indices; rewrite (item_each 0), item_range; try easy; [lia|].
  unfold size at 1; rewrite range_length; lia.
Qed.

(** * Determinants that are diagonal except in one row *)

Definition entry (rows : list (list Z)) (i j : nat) := nth j (nth i rows []) 0.
Definition minor (rows : list (list Z)) (j : nat) := map (fun row => firstn j row ++ skipn (S j) row) (tl rows).
Fixpoint product_below (n : nat) (f : nat -> Z) :=
  match n with O => 1 | S fewer => f O * product_below fewer (fun i => f (S i)) end.

Lemma entry_item rows i j : entry rows i j = item 0 (item [] rows (Z.of_nat i)) (Z.of_nat j).
Proof. unfold item; now rewrite !Nat2Z.id. Qed.

Lemma entry_minor rows j i k : entry (minor rows j) i k = entry rows (S i) (if (k <? j)%nat then k else S k).
Proof.
  unfold entry, minor; set (without := fun row : list Z => firstn j row ++ skipn (S j) row).
  replace (nth i (map without (tl rows)) []) with (without (nth (S i) rows [])).
  - generalize (nth (S i) rows []); subst without; revert k.
    induction j as [|j IH]; intros [|k] [|x row]; try easy; [now destruct (S k <? S j)%nat|].
    change (S k <? S j)%nat with (k <? j)%nat; etransitivity; [apply IH | now destruct (k <? j)%nat].
  - replace (@nil Z) with (without []) at 2 by now destruct j. rewrite map_nth; now destruct rows, i.
Qed.

Lemma expansion_first_term n rows : (forall j, (0 < j <= n)%nat -> entry rows 0 j * expansion n (minor rows j) = 0) ->
  expansion (S n) rows = entry rows 0 0 * expansion n (minor rows 0).
Proof.
  intros vanish; cbn [expansion seq fold_left Nat.even].
  replace (hd [] rows) with (nth 0 rows []) by now destruct rows.
  rewrite Z.add_0_l; fold (minor rows 0) (entry rows 0 0); generalize (entry rows 0 0 * expansion n (minor rows 0)).
  assert (later : forall j, In j (seq 1 n) -> (0 < j <= n)%nat) by (intros j ?%in_seq; lia).
  induction (seq 1 n) as [|j js IH]; intros total; [easy|]; cbn [fold_left].
  fold (minor rows j) (entry rows 0 j); rewrite vanish, IH by auto with datatypes; destruct (Nat.even j); ring.
Qed.

Lemma expansion_zero_column n rows : (forall i, (i <= n)%nat -> entry rows i 0 = 0) -> expansion (S n) rows = 0.
Proof.
  revert rows; induction n as [|n IH]; intros rows zero; rewrite expansion_first_term, zero; try easy; try lia.
  intros [|j] Hj; [lia|]; rewrite IH; [ring|]. intros i Hi; rewrite entry_minor; apply zero; lia.
Qed.

Lemma product_below_ext n f g : (forall i, (i < n)%nat -> f i = g i) -> product_below n f = product_below n g.
Proof. revert f g; induction n as [|n IH]; intros f g E; cbn; f_equal; auto with arith. Qed.

Lemma expansion_diagonal n rows r : (forall i j, (i < n -> j < n -> i <> j -> i <> r -> entry rows i j = 0%Z)%nat) ->
  expansion n rows = product_below n (fun i => entry rows i i).
Proof.
  revert rows r; induction n as [|n IH]; intros rows r zero; [easy|]; rewrite expansion_first_term.
  - cbn [product_below]; f_equal; rewrite (IH _ (pred r)).
    + apply product_below_ext; intros; apply entry_minor.
    + intros; rewrite entry_minor; apply (zero (S i) (S j)); lia.
  - intros j Hj; destruct r; [|rewrite zero; lia]. destruct n, j; try lia; rewrite expansion_zero_column; [ring|].
    intros i Hi; rewrite entry_minor; apply (zero (S i) O); lia.
Qed.

Lemma product_below_nonzero n f : (forall i, (i < n)%nat -> f i <> 0) -> product_below n f <> 0.
Proof.
  revert f; induction n as [|n IH]; intros f nonzero; [easy|].
  apply Z.neq_mul_0; split; [|apply IH]; auto with arith.
Qed.

Lemma product_below_divides n f g r : (r < n)%nat -> (forall i, (i < n)%nat -> f i <> 0 /\ (i <> r -> g i = f i)) ->
  (product_below n f | product_below n g) <-> (f r | g r).
Proof.
  revert f g r; induction n as [|n IH]; intros f g [|r] Hr H; try lia; cbn [product_below].
  - rewrite (product_below_ext n (fun i => g (S i)) (fun i => f (S i))) by (intros; apply H; lia).
    apply Z.mul_divide_cancel_r, product_below_nonzero; intros; apply H; lia.
  - destruct (H O) as [nonzero ->]; try lia; rewrite Z.mul_divide_cancel_l by easy.
    apply (IH (fun i => f (S i)) (fun i => g (S i))); [lia|]. intros i Hi; specialize (H (S i)); lia.
Qed.

Definition diagonal (m : list Z) :=
  each (indices m) (fun i => each (indices m) (fun j => if i =? j then item 0 m i else 0)).

Lemma diagonal_size m : size (diagonal m) = size m.
Proof. unfold size, diagonal; now rewrite length_tabulated. Qed.

Lemma diagonal_item m i j : 0 <= i < size m -> 0 <= j < size m ->
  item 0 (item [] (diagonal m) i) j = if i =? j then item 0 m i else 0.
Proof. intros; unfold diagonal; now rewrite !item_tabulated. Qed.

Lemma cramer_diagonal m w r : (forall i, 0 <= i < size m -> item 0 m i <> 0) -> 0 <= r < size m ->
  let P := diagonal m in
  (determinant (each (indices P) (fun j => if j =? r then w else item [] P j)) %% determinant P =? 0) = true
  <-> (item 0 m r | item 0 w r).
Proof.
  intros nonzero Hr P; set (Q := each (indices P) _); pose proof (diagonal_size m : size P = _) as sized.
  assert (in_P : forall i j, (i < length P)%nat -> (j < length P)%nat ->
    entry P i j = if Z.of_nat i =? Z.of_nat j then item 0 m (Z.of_nat i) else 0).
  { intros; rewrite entry_item; apply diagonal_item; unfold size in *; lia. }
  assert (in_Q : forall i j, (i < length P)%nat ->
    entry Q i j = if Z.of_nat i =? r then item 0 w (Z.of_nat j) else entry P i j).
  { intros; rewrite !entry_item; unfold Q; rewrite item_tabulated by (unfold size; lia); now destruct (_ =? r). }
  assert (off : forall i j, (i < length P)%nat -> (j < length P)%nat -> i <> j -> entry P i j = 0).
  { intros; rewrite in_P, (proj2 (Z.eqb_neq _ _)); lia. }
  assert (on : forall i, (i < length P)%nat -> entry P i i <> 0).
  { intros; rewrite in_P, Z.eqb_refl by easy; apply nonzero; unfold size in *; lia. }
  unfold determinant, size in *; replace (length Q) with (length P) by (symmetry; apply length_tabulated).
  rewrite !(expansion_diagonal _ _ (Z.to_nat r)); [|auto|intros; rewrite in_Q, (proj2 (Z.eqb_neq _ _)), off; lia].
  rewrite remainder_zero_iff, (product_below_divides _ _ _ (Z.to_nat r)); auto using product_below_nonzero; [|lia|].
  - now rewrite in_Q, in_P, Z2Nat.id, !Z.eqb_refl by lia.
  - split; [auto|]; intros; rewrite in_Q, (proj2 (Z.eqb_neq _ _)); lia.
Qed.

Lemma same_diagonal m u v : (forall i, 0 <= i < size m -> item 0 m i <> 0) ->
  same (diagonal m) u v = true <-> forall k, 0 <= k < size m -> (item 0 m k | item 0 u k - item 0 v k).
Proof.
  intros nonzero; unfold same; rewrite all_indices_iff, diagonal_size.
  split; intros H k Hk; specialize (H k Hk); revert H;
    now rewrite cramer_diagonal, item_tabulated by now rewrite ?diagonal_size.
Qed.

(** * Two periods *)

Definition in_lattice (a b c d x y : Z) := exists i j, x = i * a + j * c /\ y = i * b + j * d.

Lemma cramer_plane a b c d n x y x' y' : n <> 0 -> n = a * d - b * c -> x' = x * d - y * c -> y' = a * y - b * x ->
  (x' %% n =? 0) && (y' %% n =? 0) = true <-> in_lattice a b c d x y.
Proof.
  intros Hn En -> ->; rewrite andb_true_iff, !remainder_zero_iff by easy; split.
  - intros [[i Hi] [j Hj]]; exists i, j; split; apply (Z.mul_reg_r _ _ n Hn).
    + transitivity (i * n * a + j * n * c); [rewrite <- Hi, <- Hj, En|]; ring.
    + transitivity (i * n * b + j * n * d); [rewrite <- Hi, <- Hj, En|]; ring.
  - intros (i & j & -> & ->); split; [exists i | exists j]; rewrite En; ring.
Qed.

Lemma determinant_two a b c d : determinant [[a; b]; [c; d]] = a * d - b * c.
Proof. cbv -[Z.add Z.sub Z.mul]; ring. Qed.

Lemma same_plane a b c d u v : a * d - b * c <> 0 ->
  same [[a; b]; [c; d]] u v = true <-> in_lattice a b c d (item 0 u 0 - item 0 v 0) (item 0 u 1 - item 0 v 1).
Proof.
  intros nonzero; set (x := item 0 u 0 - _); set (y := item 0 u 1 - _); set (n := determinant [[a; b]; [c; d]]).
  change (same _ u v)
    with ((determinant [[x; y]; [c; d]] %% n =? 0) && ((determinant [[a; b]; [x; y]] %% n =? 0) && true)).
  unfold n; rewrite andb_true_r, !determinant_two; now apply cramer_plane.
Qed.
