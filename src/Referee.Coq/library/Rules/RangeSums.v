(** The rules on sums over a range. Each is proved for rational terms, of which integer terms are a case. *)
From Coq Require Import Lia Qcanon.
From Referee Require Export Rules.Arithmetic Rules.Sums.
Local Close Scope Qc_scope.

Lemma rational_sum_last {A} (xs : list A) x f : rational_sum (xs ++ [x]) f = rational_sum xs f +' f x.
Proof. apply fold_left_app. Qed.

Lemma rational_sum_nil {A} (f : A -> rational) : rational_sum [] f = 0%Qc.
Proof. easy. Qed.

Lemma rational_sum_app {A} (xs ys : list A) f : rational_sum (xs ++ ys) f = rational_sum xs f +' rational_sum ys f.
Proof.
  induction ys as [|y ys IH] using rev_ind; [rewrite app_nil_r, rational_sum_nil; ring|].
  rewrite app_assoc, !rational_sum_last, IH; ring.
Qed.

Lemma to_rational_sum {A} (xs : list A) f : to_rational (sum xs f) = rational_sum xs (fun x => to_rational (f x)).
Proof.
  induction xs as [|x xs IH] using rev_ind; [easy|].
  now rewrite rational_sum_last, <- IH, <- to_rational_add, sum_app.
Qed.

Lemma sum_empty_1_proof : Statement.sum_empty_1.
Proof. intros f a b; apply implb_true_iff; intros; now rewrite range_empty by lia. Qed.

Lemma sum_empty_2_proof : Statement.sum_empty_2.
Proof. intros f a b; apply implb_true_iff; intros; now rewrite range_empty by lia. Qed.

Lemma sum_single_2_proof : Statement.sum_single_2.
Proof.
  intros f a b; apply implb_true_iff; intros <-%Z.eqb_eq; apply decides_eq.
  rewrite range_last, rational_sum_last, range_empty, rational_sum_nil by lia; ring.
Qed.

Lemma sum_single_1_proof : Statement.sum_single_1.
Proof.
  intros f a b; rewrite (eqb_in_rationals (sum _ _)), to_rational_sum.
  apply (sum_single_2_proof (fun t => to_rational (f t))).
Qed.

Lemma sum_split_1_proof : Statement.sum_split_1.
Proof. intros f a b m; apply implb_true_iff; intros; rewrite (range_split a m b), sum_app; lia. Qed.

Lemma sum_split_2_proof : Statement.sum_split_2.
Proof.
  intros f a b m; apply implb_true_iff; intros; apply decides_eq.
  now rewrite (range_split a m b), rational_sum_app by lia.
Qed.

Lemma telescoping f g c F a b : a <= b + 1 -> (forall t, a <= t <= b -> f t = c *' g t +' F t -' F (t - 1)) ->
  rational_sum (range a b) f = c *' rational_sum (range a b) g +' F b -' F (a - 1).
Proof.
  induction b as [b IH] using (well_founded_induction (Z.lt_wf (a - 1))); intros ordered terms.
  destruct (Z.eq_dec b (a - 1)) as [->|]; [rewrite range_empty, !rational_sum_nil by lia; ring|].
  rewrite range_last, !rational_sum_last, IH, terms; [ring | try lia..]; intros; apply terms; lia.
Qed.

Lemma all_equal_in_range f g a b : all (range a b) (fun t => f t =?' g t) = true -> forall t, a <= t <= b -> f t = g t.
Proof. unfold all; rewrite forallb_forall; intros equal t within; now apply decides_eq, equal, in_range. Qed.

Lemma sum_linear_4_proof : Statement.sum_linear_4.
Proof.
  intros f a b c g F; apply implb_true_iff; intros [ordered terms]%andb_true_iff.
  apply decides_eq, telescoping; [lia | now apply all_equal_in_range].
Qed.

Lemma sum_linear_1_proof : Statement.sum_linear_1.
Proof. intros f a b c g F; rewrite !to_rational_sum; apply (sum_linear_4_proof _ a b). Qed.

Lemma sum_linear_2_proof : Statement.sum_linear_2.
Proof. intros f a b c g F; rewrite to_rational_sum; apply (sum_linear_4_proof _ a b). Qed.

Lemma sum_linear_3_proof : Statement.sum_linear_3.
Proof. intros f a b c g F; rewrite to_rational_sum; apply (sum_linear_4_proof _ a b). Qed.

Lemma sum_telescopes_2_proof : Statement.sum_telescopes_2.
Proof.
  intros f a b F; apply implb_true_iff; intros [ordered terms]%andb_true_iff; apply decides_eq.
  rewrite (telescoping _ f 0%Qc F); [ring | lia|].
  intros t within; rewrite (all_equal_in_range _ _ a b terms t within); ring.
Qed.

Lemma sum_telescopes_1_proof : Statement.sum_telescopes_1.
Proof. intros f a b F; rewrite to_rational_sum; apply (sum_telescopes_2_proof _ a b). Qed.
