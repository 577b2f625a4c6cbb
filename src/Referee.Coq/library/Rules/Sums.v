(** Finite sums and counts: their terms may be reordered, regrouped and compared one by one. *)
From Coq Require Import Lia Permutation.
From Referee Require Export Rules.Enumerations.

Section Sums.
  Context {A : Type}.
  Implicit Types (xs ys : list A) (f g : A -> Z).

  Lemma sum_nil f : sum [] f = 0.
  Proof. easy. Qed.

  Lemma sum_cons x xs f : sum (x :: xs) f = f x + sum xs f.
  Proof.
    unfold sum; cbn [fold_left]; rewrite (Z.add_comm 0); generalize 0.
    induction xs as [|y ys IH]; intros start; cbn [fold_left]; now rewrite <- ?Z.add_assoc.
  Qed.

  Lemma sum_app xs ys f : sum (xs ++ ys) f = sum xs f + sum ys f.
  Proof. induction xs; [easy|]; cbn [app]; rewrite !sum_cons; lia. Qed.

  Lemma sum_permute xs ys f : Permutation xs ys -> sum xs f = sum ys f.
  Proof. induction 1; rewrite ?sum_cons; lia. Qed.

  Lemma sum_le xs f g : (forall x, In x xs -> f x <= g x) -> sum xs f <= sum xs g.
  Proof. induction xs; [easy|]; intros below; rewrite !sum_cons; apply Z.add_le_mono; auto with datatypes. Qed.

  Lemma sum_ext_in xs f g : (forall x, In x xs -> f x = g x) -> sum xs f = sum xs g.
  Proof. intros E; apply Z.le_antisymm; apply sum_le; now intros x ->%E. Qed.

  Lemma sum_add xs f g : sum xs (fun x => f x + g x) = sum xs f + sum xs g.
  Proof. induction xs; [easy|]; rewrite !sum_cons; lia. Qed.

  Lemma sum_scale xs c f : sum xs (fun x => c * f x) = c * sum xs f.
  Proof. induction xs; rewrite ?sum_nil, ?sum_cons; lia. Qed.

  Lemma sum_constant xs c : sum xs (fun _ => c) = size xs * c.
  Proof. unfold size; induction xs; [easy|]; rewrite sum_cons; cbn [length]; lia. Qed.

  Lemma sum_single xs f k : NoDup xs -> In k xs -> (forall x, In x xs -> x <> k -> f x = 0) -> sum xs f = f k.
  Proof.
    intros distinct (before & after & ->)%in_split others; apply NoDup_remove_2 in distinct.
    rewrite <- (sum_permute _ _ f (Permutation_middle before after k)), sum_cons.
    rewrite (sum_ext_in _ f (fun _ => 0)), sum_constant; [lia|].
    intros x Hx; apply others; [|congruence]; rewrite in_app_iff in *; cbn; tauto.
  Qed.

  Lemma count_as_sum xs p : count xs p = sum xs (fun x => Z.b2z (p x)).
  Proof.
    unfold count, size, those; induction xs as [|x xs IH]; [easy|].
    rewrite sum_cons; cbn [filter]; destruct (p x); cbn [length Z.b2z]; lia.
  Qed.
End Sums.

Lemma sum_map {A B} (h : A -> B) xs f : sum (map h xs) f = sum xs (fun x => f (h x)).
Proof. induction xs as [|x xs IH]; [easy|]; cbn [map]; now rewrite !sum_cons, IH. Qed.

Lemma sum_flat_map {A B} (h : A -> list B) xs f : sum (flat_map h xs) f = sum xs (fun x => sum (h x) f).
Proof. induction xs as [|x xs IH]; [easy|]; cbn [flat_map]; now rewrite sum_app, sum_cons, IH. Qed.

Lemma sum_pairs {A B} (xs : list A) (ys : list B) f :
  sum (list_prod xs ys) f = sum xs (fun x => sum ys (fun y => f (x, y))).
Proof. induction xs as [|x xs IH]; [easy|]; cbn [list_prod]; now rewrite sum_app, sum_cons, sum_map, IH. Qed.

Lemma sum_swap {A B} (xs : list A) (ys : list B) f :
  sum xs (fun x => sum ys (f x)) = sum ys (fun y => sum xs (fun x => f x y)).
Proof.
  induction xs as [|x xs IH]; [symmetry; etransitivity; [apply (sum_constant ys 0) | apply Z.mul_0_r]|].
  rewrite sum_cons, IH, <- sum_add; apply sum_ext; intros y; now rewrite sum_cons.
Qed.

(** Grouping the terms by the value of a key. *)
Lemma sum_by_key {A} (xs : list A) (key : A -> Z) keys weight : NoDup keys -> (forall x, In x xs -> In (key x) keys) ->
  sum xs (fun x => weight (key x)) = sum keys (fun k => weight k * count xs (fun x => key x =? k)).
Proof.
  intros distinct listed; transitivity (sum xs (fun x => sum keys (fun k => weight k * Z.b2z (key x =? k)))).
  - apply sum_ext_in; intros x Hx; rewrite (sum_single keys _ (key x)); auto.
    + now rewrite Z.eqb_refl, Z.mul_1_r.
    + intros k _ ->%not_eq_sym%Z.eqb_neq; apply Z.mul_0_r.
  - rewrite sum_swap; apply sum_ext; intros k; now rewrite sum_scale, count_as_sum.
Qed.

Lemma symmetric_sum_even {A} (xs : list A) f :
  (forall x, In x xs -> f x x = 0) -> (forall x y, In x xs -> In y xs -> f x y = f y x) ->
  (2 | sum xs (fun x => sum xs (f x))).
Proof.
  induction xs as [|a xs IH]; intros diagonal symmetric; [now exists 0|].
  destruct IH as [half IH]; auto with datatypes; exists (sum xs (f a) + half).
  rewrite !sum_cons, (sum_ext_in xs (fun x => sum _ _) (fun x => f a x + sum xs (f x))).
  - rewrite sum_add, IH, diagonal by now left. ring.
  - intros x Hx; rewrite sum_cons, symmetric; auto with datatypes.
Qed.
